# A low cushion that flowers in summer.
version: 2
form: lobed
height: [0.3, 0.7]
spread: 1.4
parts: 6
crown_base: 0
depth: 0.55
fullness: 1.1
trunk: 0
color: "#56683e"
second_color: "#747444"
ground: 0.25
bloom_color: "#b478b0"
seasons:
  summer: {blooms: 0.7}
  autumn: {color: "#9c4430", second_color: "#b06c34"}
