# The flat crown of dry country.
version: 2
form: lobed
height: [5, 9]
spread: 0.66
parts: 11
crown_base: 0.62
taper: -0.3
depth: 0.32
fullness: 0.95
trunk: 0.028
color: "#6a8240"
second_color: "#86904a"
bark: "#665040"
