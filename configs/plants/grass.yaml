# A tuft of meadow grass.
version: 2
form: tuft
height: [0.2, 0.5]
spread: 0.6
parts: 5
touch: blades
sway: 0.7
color: "#5e9440"
second_color: "#b4bc5c"
ground: 0.6
seasons:
  autumn: &straw {color: "#a08c44", second_color: "#d4b468"}
  snow: *straw
