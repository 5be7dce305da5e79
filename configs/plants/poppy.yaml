# Red flowers.
version: 2
form: tuft
height: [0.3, 0.52]
spread: 0.5
parts: 3
touch: blades
sway: 0.55
color: "#54883e"
second_color: "#709c44"
ground: 0.55
blooms: 0.85
bloom_color: "#e4442c"
seasons:
  blossom: {blooms: 1}
  autumn: {color: "#a08c44", second_color: "#b8a458", blooms: 0.1}
  snow: {color: "#a08c44", second_color: "#b8a458", blooms: 0}
