# A low, grey bush.
version: 2
form: lobed
height: [0.45, 1.2]
spread: 0.8
parts: 6
crown_base: 0
depth: 0.85
fullness: 1.1
droop: -0.5
trunk: 0.02
color: "#829474"
second_color: "#a4a470"
ground: 0.15
