# The narrow, dark spire of high ground.
version: 2
form: conifer
height: [11, 25]
spread: 0.14
parts: 22
crown_base: 0.07
droop: 0.75
trunk: 0.012
touch: needles
sway: 0.04
color: "#2a5548"
second_color: "#38644a"
bark: "#5c4a42"
