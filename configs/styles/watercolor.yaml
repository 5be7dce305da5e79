# Transparent washes on rough paper: pigment gathers at their edges and settles in the tooth.
version: 2
order: layered
strokes:
  streaks: 1.3
  foreshortening: 0.65
  jitter: {size: 0.5, angle: 14, value: 0.1, hue: 0.2}
layers:
  - {spacing: 0.05, length: 3, width: 1.6, opacity: 0.8, brushes: [wash]}
  - {spacing: 0.0075, length: 3.4, width: 1.1, opacity: 0.85, detail: 1.3, darker_than: 0.45, overhang: 0.7, brushes: [dry, round]}
masses: {simplicity: 0.9, lost_edges: 0.62, mottle: 1.7, whites: 0.55}
sky_layers:
  - {spacing: 0.17, length: 4.4, width: 1.3, opacity: 0.5, brushes: [wash, wisp]}
  - {spacing: 0.24, length: 4.5, width: 0.7, opacity: 0.3, color: "#fbf7ec", brushes: [wisp]}
  - {spacing: 0.027, length: 2.8, width: 1.3, opacity: 0.6, detail: 1.3, brushes: [wash]}
clouds: {size: 0.016, opacity: 0.8, variety: 0.8, grouping: 0.7}
underpainting: {detail: 110, tint: "#ffffff", tint_amount: 0.08}
palette: {saturation: 1.1, sunny_color: "#d0a858", sunny_amount: 0.28}
materials:
  forest: {color: "#1f4c4a", second_color: "#54763c"}
  rock: {color: "#8a7c92", second_color: "#c09468"}
  water: {stretch: 2.2}
light: {intensity: 1.5, shade_color: "#7490dc", shade_intensity: 0.78, roughness: 0.8, grouping: 0.75}
medium: {paper: "#fbf7ec", wash: 0.8, flow: 0.8, dried_edge: 0.5, grain: paper, grain_size: 0.0042, grain_amount: 0.4, granulation: 0.6}
relief: {strength: 0.12, specular: 0}
plants:
  size: 0.014
  opacity: 0.8
  variety: 1.5
  harmony: 0.35
  contrast: 1.1
  leaves: {brushes: [leaves, leaves, wash]}
  needles: {brushes: [needles, needles, wash]}
  stone: {brushes: [round]}
  wood: {brushes: [wash, round]}
  shadows: {brushes: [sweep]}
  ground: {brushes: [sweep]}
  turf: {brushes: [turf]}
  woods: {brushes: [woods]}
picture:
  simplicity: 0.6
  lift: 0.15
  variety: 1.1
  edge: 0.1
  layers:
    - {spacing: 0.11, length: 3.6, width: 1.3, opacity: 0.8, brushes: [wash, wisp]}
    - {spacing: 0.026, length: 3, width: 1.4, opacity: 0.8, detail: 0.45, brushes: [wash, dot]}
    - {spacing: 0.009, length: 3.4, width: 1.1, opacity: 0.85, detail: 1.1, brushes: [pen, dot]}
    - {spacing: 0.005, length: 3.6, width: 0.9, detail: 1.5, darker_than: 0.6, brushes: [pen]}
models: {size: 0.016, variety: 1.3, filling: {opacity: 0.6, brushes: [wash]}, feature: {opacity: 0.6, brushes: [wash]}}
