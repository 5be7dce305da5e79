# A drawn hiker among small painted hills: the worked example of docs/compositing.md.
version: 2
terrain:
  generate: {size: 256, extent: 400, relief: 45}
camera: ../camera_paths/hillside.yaml
style: gouache
nature: {clearings: [{center: {x: 15, y: -50}, radius: 42}]}
sun: {azimuth: 250, elevation: 22}
drawings:
  - {file: drawings/hiker.####.png, position: &feet [15.4, -23, 10.1], height: 3}
output:
  size: [640, 360]
  slices: [*feet]
  tracks: [{name: hiker, position: *feet}]
