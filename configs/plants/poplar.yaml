# A tall column of upswept leaves.
version: 2
form: lobed
height: [17, 27]
spread: 0.12
parts: 20
crown_base: 0.1
taper: 0.4
depth: 2
droop: -0.8
trunk: 0.014
sway: 0.1
color: "#54843c"
second_color: "#789c40"
bark: "#7a705c"
seasons:
  blossom: {color: "#8fb548", second_color: "#a6c255", leaves: 0.85}
  autumn: {color: "#dcb432", second_color: "#c8a838", leaves: 0.9}
  snow: {color: "#8a6a48", second_color: "#8a6a48", leaves: 0}
