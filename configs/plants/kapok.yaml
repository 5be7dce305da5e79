# A tall evergreen broadleaf of the rain forest.
version: 2
form: lobed
height: [13, 28]
spread: 0.36
parts: 17
crown_base: 0.3
taper: -0.1
depth: 0.55
trunk: 0.022
color: "#2c703c"
second_color: "#5c9432"
bark: "#8c8470"
