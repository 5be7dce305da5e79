# A drawn hiker walks through a meadow, and passes behind an oak: the worked example of docs/compositing.md.
version: 2
terrain:
  generate: {seed: 1, size: 256, extent: 9000, relief: 1100}
  biome: temperate
  edits:
    - {type: flatten, center: {x: 0, y: -2990}, radius: 70}
    - {type: paint, path: [{x: -30, y: -3004}, {x: -5, y: -3002}, {x: 4.5, y: -3000.5}, {x: 16, y: -2994}, {x: 20, y: -2960}], width: 1.1, color: "#c9b184"}
camera: ../camera_paths/meadow.yaml
style: gouache
nature:
  clearings: [{center: {x: 0, y: -2960}, radius: 110}]
  placed: [{kind: oak, position: {x: 2.2, y: -3002.6}, height: 9}]
sun: {azimuth: 222, elevation: 33}
drawings:
  - {file: drawings/hiker.####.png, cycle: 24, height: 1.8, path: [{x: -5, y: -3002}, {x: 4.5, y: -3000.5}]}
output:
  size: [960, 540]
  slices: [hiker]
  tracks: [{name: hiker, follow: hiker}]
