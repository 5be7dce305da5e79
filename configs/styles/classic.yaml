# The method as Bhattacharjee and Narayanan published it in 2008: one layer of straight, equal strokes on the
# height grid, painted far to near in one pass with no underpainting, plainly lit, under a Phong relief.
version: 2
order: scan
strokes:
  curve: 0
  ragged: 0
  foreshortening: 0
  recession: 0
  streaks: 0.6
  jitter: {position: 0, size: 0, angle: 8, value: 0.05, hue: 0}
layers:
  - {spacing: 0.0095, length: 4.6, width: 2.3, overhang: 1, brushes: [bristle]}
sky_layers: []
clouds: {grouping: 0, billows: {brushes: [bristle]}}
underpainting: {opacity: 0}
palette: {heights: relief, variation: 0.3, sunny_amount: 0}
light: {color: "#fff8ec", shade_color: "#a8acb4", shade_intensity: 0.7, shadows: 0, occlusion: 0, roughness: 0, grouping: 0}
relief: {strength: 0.8, specular: 0.3}
plants: none
masses: none
