# Low fronds.
version: 2
form: tuft
height: [0.35, 0.75]
spread: 0.9
parts: 7
touch: fronds
sway: 0.3
color: "#448438"
second_color: "#74a43c"
ground: 0.3
