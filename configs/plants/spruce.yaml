# The narrow, dark spire of high ground.
version: 2
form: conifer
height: [11, 25]
spread: 0.19
parts: 18
crown_base: 0.02
droop: 0.75
trunk: 0.012
touch: needles
sway: 0.04
color: "#346252"
second_color: "#48764e"
bark: "#5c4a42"
