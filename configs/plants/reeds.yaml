# Tall blades with brown heads.
version: 2
form: tuft
height: [1, 1.9]
spread: 0.2
parts: 5
touch: blades
sway: 0.45
color: "#5c8444"
second_color: "#a0a858"
ground: 0.15
blooms: 0.4
bloom_color: "#7a5636"
seasons:
  autumn: &straw {color: "#b09858", second_color: "#ccb070"}
  snow: *straw
