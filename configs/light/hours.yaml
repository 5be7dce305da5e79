# The colors of each hour. configs/spec/hours.yaml describes the keys, and a scene's `hours` changes any of them.
day:
  {zenith: "#3f78c0", band: "#8cbade", horizon: "#dce4e0", far_horizon: "#d2dfe2", glow_color: "#ffe2bc", glow: 0.7,
   haze: "#86a3d0", sunlight: "#ffffff", intensity: 1, shade: "#ffffff", shade_intensity: 1,
   cloud_light: "#fff8ea", cloud_shade: "#a9b6d2"}
golden:
  {zenith: "#4878b4", band: "#b4c4c4", horizon: "#f4d9a6", far_horizon: "#dccdc4", glow_color: "#ffdc98", glow: 0.8,
   haze: "#9a9cbc", sunlight: "#ffd9a0", intensity: 1.45, shade: "#ffe4d0", shade_intensity: 1.3,
   cloud_light: "#ffe0b0", cloud_shade: "#9c9cbc"}
sunset:
  {zenith: "#3c5c9c", band: "#d8a0a0", horizon: "#f88c50", far_horizon: "#c8a0b0", glow_color: "#ffd480", glow: 0.6,
   haze: "#8a7aa4", sunlight: "#ffa468", intensity: 1.6, shade: "#ffc0b0", shade_intensity: 1.4,
   cloud_light: "#ffb47c", cloud_shade: "#7e6e98"}
alpenglow:
  {zenith: "#2c4484", band: "#b490a8", horizon: "#f08c58", far_horizon: "#8484b4", glow_color: "#ffb868", glow: 0.5,
   haze: "#6c68a0", sunlight: "#ff9098", intensity: 1.2, shade: "#f0c8d0", shade_intensity: 0.85,
   cloud_light: "#f8a490", cloud_shade: "#5c5688"}
dusk:
  {zenith: "#1e2c60", band: "#4c5490", horizon: "#c4806c", far_horizon: "#44508c", glow_color: "#e89860", glow: 0.4,
   haze: "#424c84", sunlight: "#90a8e8", intensity: 0.4, shade: "#d8dcff", shade_intensity: 0.46,
   cloud_light: "#7c6890", cloud_shade: "#343a68"}
night:
  {zenith: "#0c1a40", band: "#244070", horizon: "#48709c", far_horizon: "#48709c", glow_color: "#34527c", glow: 0,
   haze: "#34568c", sunlight: "#88bcff", intensity: 0.62, shade: "#9cd0ff", shade_intensity: 0.36,
   cloud_light: "#8ca4c8", cloud_shade: "#243456"}
dawn:
  {zenith: "#5c78b0", band: "#d4b4c0", horizon: "#ffd8a8", far_horizon: "#c4b4d0", glow_color: "#fff0c0", glow: 0.9,
   haze: "#9c9cc8", sunlight: "#ffb8a4", intensity: 1.3, shade: "#ffe4e4", shade_intensity: 1.1,
   cloud_light: "#ffcfc0", cloud_shade: "#9490b8"}
