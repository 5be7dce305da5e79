# A bare tree, in every season.
version: 2
form: lobed
height: [7, 15]
spread: 0.3
parts: 10
crown_base: 0.28
taper: 0.4
trunk: 0.024
sway: 0.02
leaves: 0
color: "#8a8074"
bark: "#8a8074"
