# A light, hanging crown on a white trunk.
version: 2
form: lobed
height: [9, 17]
spread: 0.26
parts: 16
crown_base: 0.24
taper: 0.35
depth: 1
fullness: 0.84
droop: 0.4
trunk: 0.016
sway: 0.11
color: "#628c48"
second_color: "#7c9a4c"
bark: "#d8d2c2"
seasons:
  blossom: {color: "#a4c458", second_color: "#b8d068", leaves: 0.85}
  autumn: {color: "#e0b030", second_color: "#d89428", leaves: 0.9}
  snow: {color: "#8a6a48", second_color: "#8a6a48", leaves: 0}
