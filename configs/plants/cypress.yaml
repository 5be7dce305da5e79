# A dark, evergreen flame.
version: 2
form: lobed
height: [10, 19]
spread: 0.11
parts: 20
crown_base: 0.03
taper: 0.85
depth: 2.4
fullness: 1.1
droop: -1
trunk: 0.014
touch: needles
color: "#284c34"
second_color: "#3c5e34"
