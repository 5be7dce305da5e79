# A tall tuft of straw.
version: 2
form: tuft
height: [0.34, 0.74]
spread: 0.5
parts: 5
touch: blades
sway: 0.7
color: "#b0a858"
second_color: "#dcc884"
ground: 0.52
