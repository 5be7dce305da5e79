# Pen and ink on paper: outlines and crests, and hatching that builds up in the shade.
version: 2
order: layered
strokes:
  foreshortening: 0.2
  ragged: 0
  jitter: {size: 0.4, angle: 5, value: 0, hue: 0}
layers:
  - {spacing: 0.07, length: 2.2, width: 1.6, brushes: [wash]}  # bare paper, which carries the grain
  - {spacing: 0.008, length: 4, width: 0.16, color: &ink "#221c1c", detail: 0.9, darker_than: 0.62, direction: slope, brushes: [pen]}
masses: {simplicity: 0.7, lost_edges: 0, mottle: 0, darks: {color: *ink, darker_than: 0.29, hatched_below: 0.63, spacing: 0.0046}}
sky_layers:
  - {spacing: 0.07, length: 2.2, width: 1.6, brushes: [wash]}
  - {spacing: 0.03, length: 7, width: 1.1, opacity: 0.75, color: *ink, darker_than: 0.5, brushes: [hatch]}
clouds:
  size: 0.008
  opacity: 1
  outline: 0.55
  billows: {brushes: [dot]}
  wisps: {brushes: [dot]}
  dabs: {spacing: 0.032, length: 2.6, width: 0.8, color: *ink, darker_than: 0.74, brushes: [hatch]}
underpainting: {detail: 125, tint_amount: 0}
palette:
  sunny_amount: 0
  ramp: [{at: 0, color: "#b6b6b6"}]
materials:
  ground: {sweeps: 2}
  forest: {color: "#a0a0a0", second_color: "#a6a6a6", size: 0.8}
  rock: {color: "#b4b4b4", second_color: "#bcbcbc"}
  water: {color: "#8c8c8c", second_color: "#9a9a9a"}
light: {color: "#ffffff", shade_color: "#8a8a8a", shade_intensity: 0.8, roughness: 0.9, grouping: 0.8}
medium: {paper: "#f4ecd9", bare: 1, grain: paper, grain_size: 0.003, grain_amount: 0.25}
relief: {strength: 0}
ink: {opacity: 1, color: *ink, width: 0.0028, broken: 0.2, ridges: 0.6}
plants:
  size: 0.016
  harmony: 0.8
  outline: 0.95
  darks: {color: *ink, darker_than: 0.3}
  dabs: {spacing: 0.021, length: 1.5, width: 1.2, angle: 35, color: *ink, darker_than: 0.52, brushes: [hatch]}
picture:
  simplicity: 0.7
  layers:
    - {spacing: 0.07, length: 2.2, width: 1.6, brushes: [wash]}
    - {spacing: 0.0075, length: 4.5, width: 0.17, color: *ink, darker_than: 0.56, brushes: [pen]}
    - {spacing: 0.009, length: 5, width: 0.12, color: *ink, detail: 0.45, darker_than: 0.85, brushes: [pen]}
    - {spacing: 0.006, length: 4.5, width: 0.24, angle: 52, direction: fixed, color: *ink, darker_than: 0.38, brushes: [pen]}
    - {spacing: 0.011, length: 3.6, width: 1.1, color: *ink, darker_than: 0.24, brushes: [dry, round]}
    - {spacing: 0.0045, length: 3, width: 0.9, color: *ink, detail: 1, darker_than: 0.25, brushes: [round]}
models:
  size: 0.011
  edge: {length: 2.2, width: 0.16, opacity: 1, color: *ink, brushes: [pen]}
  filling: {length: 2.6, width: 1.5, color: *ink, darker_than: 0.68, brushes: [hatch]}
  feature: {length: 2.4, width: 0.3, color: *ink, darker_than: 0.55, brushes: [pen]}
