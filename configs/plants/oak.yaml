# A wide broadleaf on heavy limbs.
version: 2
form: lobed
height: [10, 19]
spread: 0.48
parts: 19
crown_base: 0.25
fullness: 0.92
taper: 0.15
depth: 0.66
trunk: 0.03
color: "#54823e"
second_color: "#7c9440"
bark: "#625850"
seasons:
  blossom: {color: "#8fb548", second_color: "#a6c255", leaves: 0.85}
  autumn: {color: "#b8702a", second_color: "#c29a34", leaves: 0.9}
  snow: {color: "#8a6a48", second_color: "#8a6a48", leaves: 0}
