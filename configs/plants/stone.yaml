# One stone of a scree.
version: 2
form: stone
height: [0.06, 0.3]
spread: 1.1
parts: 8
touch: stone
sway: 0
color: "#8e8a8c"
second_color: "#b0a490"
ground: 0.35
