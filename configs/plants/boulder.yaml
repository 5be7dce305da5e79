# A half-buried block.
version: 2
form: stone
height: [0.3, 1.5]
spread: 0.95
parts: 13
touch: stone
sway: 0
color: "#8e8a8c"
second_color: "#aa9e8c"
