# A half-buried block.
version: 2
form: stone
height: [0.3, 1.3]
spread: 1.25
parts: 16
touch: stone
sway: 0
color: "#989c9c"
second_color: "#b0ac9c"
