# A round bush.
version: 2
form: lobed
height: [1.1, 2.7]
spread: 0.9
parts: 11
crown_base: 0
taper: 0.2
depth: 0.8
fullness: 0.95
droop: -0.2
trunk: 0.02
color: "#467640"
second_color: "#688c44"
ground: 0.25
bloom_color: "#fff4ec"
seasons:
  blossom: {color: "#7ca844", second_color: "#94b450", blooms: 0.7}
  autumn: {color: "#b04a2c", second_color: "#c8882e", leaves: 0.9}
  snow: {color: "#8a6a48", second_color: "#8a6a48", leaves: 0}
