# A broad conifer with sagging boughs.
version: 2
form: conifer
height: [13, 27]
spread: 0.27
parts: 14
crown_base: 0.06
droop: 0.5
trunk: 0.014
touch: needles
sway: 0.05
color: "#3a6a48"
second_color: "#5c8040"
bark: "#66544c"
