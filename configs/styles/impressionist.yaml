# Short dabs of unmixed color on rough canvas, in a high key, with violet shade and no black.
version: 2
order: layered
strokes:
  foreshortening: 0.35
  streaks: 1.1
  recession: 0.85
  jitter: {size: 0.4, angle: 24, value: 0.15, hue: 0.34}
layers:
  - {spacing: 0.04, length: 2.8, width: 1.3, opacity: 0.8, brushes: [dry]}
  - {spacing: 0.0145, length: 2.3, width: 0.8, overhang: 1, brushes: [bristle, flat]}
  - {spacing: 0.0085, length: 2.1, width: 0.85, detail: 1.5, overhang: 1, brushes: [round, flat]}
sky_layers:
  - {spacing: 0.07, length: 3.4, width: 1.1, opacity: 0.7, angle: 8, brushes: [dry]}
  - {spacing: 0.034, length: 3.2, width: 0.7, opacity: 0.7, angle: 14, brushes: [bristle, flat]}
clouds:
  size: 0.02
  grouping: 0.3
  dabs: {spacing: 0.014, length: 2.3, width: 0.9, angle: 18, brushes: [bristle, flat]}
masses: {restraint: 0.6, mottle: 1.3}
underpainting: {tint: "#f0d2c0", tint_amount: 0.2}
palette:
  saturation: 1.08
  ramp: [{at: 0, color: "#8fb05a"}, {at: 0.25, color: "#b8b85e"}, {at: 0.45, color: "#cfa878"}, {at: 0.6, color: "#c29c98"}]
  sunny_color: "#e8b45c"
materials:
  forest: {color: "#3c7a66", second_color: "#72994a", stretch: 0.8}
  rock: {color: "#a88ea8", second_color: "#d2a88c"}
  water: {color: "#4a86b8", second_color: "#5ab0b8", stretch: 2}
light: {color: "#ffeec0", intensity: 1.25, shade_color: "#8ea4e0", shade_intensity: 0.92, occlusion: 0.6, roughness: 0.8, grouping: 0.65}
medium: {grain: canvas, grain_size: 0.0036, grain_amount: 0.1}
relief: {strength: 0.3, specular: 0.06}
plants:
  size: 0.008
  variety: 0.9
  harmony: 0.45
  contrast: 0.7
  leaves: {brushes: [leaves, round, dry]}
  needles: {brushes: [bristle, needles]}
  blades: {brushes: [blades, dry]}
  wood: {brushes: [bristle]}
  shadows: {brushes: [dry]}
picture: {variety: 1.1, edge: 0.15, finest: 0.0062}
models: {size: 0.011, filling: {length: 2.2, width: 1}, edge: {opacity: 0.8, width: 0.6}}
