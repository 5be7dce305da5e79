# Arching fronds on a leaning trunk.
version: 2
form: palm
height: [8, 17]
spread: 0.32
parts: 22
droop: 0.6
trunk: 0.015
touch: fronds
sway: 0.14
color: "#437c36"
second_color: "#6c9436"
bark: "#96805e"
