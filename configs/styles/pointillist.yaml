# Dots of a few pure pigments, which mix in the eye.
version: 2
order: layered
strokes:
  foreshortening: 0
  streaks: 0.4
  curve: 0
  recession: 0.45
  jitter: {position: 1, size: 0.18, angle: 60, value: 0.16, hue: 0.6}
layers:
  - {spacing: 0.0115, length: 1.3, width: 1.05, brushes: [dot]}
  - {spacing: 0.0105, length: 1.05, width: 0.85, overhang: 1, brushes: [dot]}
  - {spacing: 0.0062, length: 1.05, width: 0.95, detail: 1.2, overhang: 1, brushes: [dot]}
sky_layers:
  - {spacing: 0.0125, length: 1.3, width: 1, brushes: [dot]}
  - {spacing: 0.0125, length: 1, width: 0.75, brushes: [dot]}
clouds: {size: 0.018, opacity: 0.7, variety: 0.2, dabs: {spacing: 0.009, length: 1.4, width: 1.15}}
masses: {restraint: 0}
underpainting: {tint: "#f6efdc", tint_amount: 0.12}
palette:
  saturation: 1.05
  pigment_amount: 0.35
  pigments: ["#fffaf0", "#f7e08a", "#f0a040", "#e07a70", "#c0a8e0", "#6a58b0", "#27357c", "#4f8fdc", "#a8d0f0", "#1f7060", "#58a050", "#b4c850"]
materials:
  forest: {color: "#2f6650", second_color: "#5f8a40"}
light: {intensity: 1.7, shade_color: "#8c9ce4", shade_intensity: 1, occlusion: 0.7, roughness: 0.8, grouping: 0.8}
relief: {strength: 0.2, specular: 0.04}
plants:
  size: 0.011
  opacity: 0.4
  variety: 0.3
  harmony: 0.4
  contrast: 0.8
  dabs: {spacing: 0.0075, length: 1.3, width: 1.2}
  stone: {brushes: [dot]}
  blades: {brushes: [twigs]}
  wood: {brushes: [round]}
picture: {variety: 1.5, edge: 0.4, finest: 0.0062}
models:
  size: 0.007
  edge: {length: 1, width: 0.9, opacity: 1, brushes: [dot]}
  filling: {length: 1.5, width: 1.35, opacity: 1, brushes: [dot]}
  feature: {length: 1.3, width: 1.15, opacity: 1, brushes: [dot]}
