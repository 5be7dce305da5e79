# Flat plates of needles, high on a red trunk.
version: 2
form: lobed
height: [14, 25]
spread: 0.29
parts: 14
crown_base: 0.42
taper: 0.35
depth: 0.42
fullness: 0.82
droop: -0.15
trunk: 0.02
touch: needles
sway: 0.06
color: "#3a6642"
second_color: "#54763c"
bark: "#725c4a"
