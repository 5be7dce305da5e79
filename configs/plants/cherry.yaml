# A small, wide tree that is pink in blossom.
version: 2
form: lobed
height: [5.5, 9]
spread: 0.55
parts: 15
crown_base: 0.24
taper: 0
depth: 0.6
fullness: 0.92
trunk: 0.032
color: "#54843c"
second_color: "#6e9440"
bark: "#52403c"
bloom_color: "#fff0f0"
seasons:
  blossom: {color: "#e8a8bc", second_color: "#f4d0d8", blooms: 1}
  autumn: {color: "#c44e2c", second_color: "#d8822e", leaves: 0.9}
  snow: {color: "#8a6a48", second_color: "#8a6a48", leaves: 0}
