# A broad conifer with sagging boughs.
version: 2
form: conifer
height: [13, 27]
spread: 0.2
parts: 17
crown_base: 0.13
droop: 0.5
trunk: 0.014
touch: needles
sway: 0.05
color: "#2f5c40"
second_color: "#4c7238"
bark: "#6a4c3c"
