# Flat, matte poster color in clean shapes, as in an animation background.
version: 2
order: layered
strokes:
  streaks: 0.22
  ragged: 0.002
  foreshortening: 0.7
  jitter: {size: 0.35, angle: 5, value: 0.03, hue: 0.04}
layers:
  - {spacing: 0.02, length: 3.4, width: 1.3, brushes: [flat, bristle]}
  - {spacing: 0.0075, length: 3, width: 1.2, detail: 0.9, overhang: 1, brushes: [round, flat]}
sky_layers:
  - {spacing: 0.014, length: 2.8, width: 2.1, detail: 0.7, brushes: [dot]}
  - {spacing: 0.0065, length: 2.6, width: 1.9, detail: 0.9, brushes: [dot]}
clouds: {size: 0.008, grouping: 0.9}
masses: {lost_edges: 0.15}
underpainting: {detail: 110, tint_amount: 0}
palette:
  variation: 0.6
  sunny_amount: 0.22
  ramp: [{at: 0, color: "#7c9a5a"}, {at: 0.3, color: "#92a460"}, {at: 0.46, color: "#a8ad70"}, {at: 0.58, color: "#9a9490"}]
materials:
  forest: {color: "#305e4c", second_color: "#487048", amount: 0.78, stretch: 0.6}
  rock: {color: "#949290", second_color: "#a8a090", brushes: [knife, flat]}
  water: {color: "#2f7fb5", second_color: "#3590bd", stretch: 2.5}
light: {color: "#fff4d6", intensity: 1.2, shade_color: "#7fa2dc", shade_intensity: 1, softness: 1, occlusion: 0.5, roughness: 0.8, value_groups: 3, grouping: 0.8}
relief: {strength: 0}
plants:
  variety: 2.5
  harmony: 0.3
  wood: {brushes: [round, flat]}
  shadows: {brushes: [sweep]}
  ground: {brushes: [sweep]}
  turf: {brushes: [turf]}
  woods: {brushes: [woods]}
picture: {simplicity: 0.8, variety: 2.2, edge: 0.09, detail: 0.65, finest: 0.0052}
models: {variety: 2.2}
