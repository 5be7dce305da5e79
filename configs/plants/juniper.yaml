# A squat evergreen of dry and high ground.
version: 2
form: lobed
height: [2.2, 5.5]
spread: 0.5
parts: 11
crown_base: 0.06
taper: 0.45
depth: 0.8
droop: -0.3
trunk: 0.04
sway: 0.03
color: "#486444"
second_color: "#66784a"
bark: "#7c6654"
