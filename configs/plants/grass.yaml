# A tuft of meadow grass.
version: 2
form: tuft
height: [0.26, 0.62]
spread: 0.6
parts: 5
touch: blades
sway: 0.7
color: "#3c7c3c"
second_color: "#98b450"
ground: 0.66
seasons:
  autumn: &straw {color: "#a08c44", second_color: "#d4b468"}
  snow: *straw
