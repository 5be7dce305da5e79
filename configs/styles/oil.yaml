# Loaded strokes in three sizes, with the lights laid on thickly.
# Keys that are left out take their defaults, which `pleinair schema style --markdown` lists.
version: 2
strokes:
  jitter: {size: 0.3, angle: 12, value: 0.15, hue: 0.16}
sky_layers:
  - {spacing: 0.06, length: 4.2, width: 0.95, opacity: 0.5, brushes: [bristle, dry]}
  - {spacing: 0.017, length: 3.2, width: 1.2, detail: 1.2, brushes: [bristle, round]}
clouds: {size: 0.014, variety: 0.7}
light: {color: "#ffe8c2", shade_color: "#86a4d8", shade_intensity: 1.05, occlusion: 0.65, roughness: 0.8, value_groups: 3, grouping: 0.6}
relief: {strength: 0.45, specular: 0.12}
materials:
  forest: {size: 0.9, stretch: 0.7}
  rock: {brushes: [knife, bristle], size: 0.8}
  snow: {stretch: 1.1}
  water: {brushes: [flat, round], stretch: 1.7}
plants:
  variety: 1.25
  harmony: 0.35
  wood: {brushes: [bristle, flat]}
  shadows: {brushes: [sweep]}
  ground: {brushes: [sweep, sweep, bristle]}
  turf: {brushes: [turf]}
  woods: {brushes: [woods]}
