# Generated mountains, with a lake, a cottage and a drawn hiker. It needs no download.
version: 2
terrain:
  generate: {seed: 1, size: 256, extent: 9000, relief: 1100}
  biome: temperate
  water: {level: 61}
  edits:
    - {type: flatten, center: {x: 1392, y: -1990}, radius: 16, falloff: 14}
    - {type: paint, center: {x: 1270, y: -1990}, radius: 85, material: forest}
    - {type: paint, center: {x: 1510, y: -1960}, radius: 95, material: forest}
    - {type: paint, path: [{x: 1370, y: -2003}, {x: 1386, y: -1998}, {x: 1394, y: -1996}, {x: 1397, y: -1989}], width: 1.2, color: "#c9b184"}
camera: ../camera_paths/approach.yaml
style: {preset: gouache, hold: 2}
nature:
  clearings: [{center: {x: 1390, y: -1985}, radius: 60}]
  placed:
    - {kind: birch, position: {x: 1385, y: -2026}, height: 11}
    - {kind: birch, position: {x: 1379, y: -2028}, height: 14}
    - {kind: fir, position: {x: 1400, y: -2016}, height: 15}
    - {kind: spruce, position: {x: 1409, y: -2002}, height: 19}
    - {kind: birch, position: {x: 1379.5, y: -1988}, height: 10}
    - {kind: oak, position: {x: 1405, y: -1978}, height: 13}
    - {kind: shrub, position: {x: 1392.5, y: -1987}, height: 1.5}
models: [{file: models/cottage.obj, position: {x: 1398, y: -1985}, heading: 20}]
drawings:
  - {file: drawings/hiker.####.png, cycle: 24, height: 1.8, path: [{x: 1383.5, y: -1998.8}, {x: 1390.5, y: -1996.9}]}
sun: {azimuth: 228, elevation: 27}
sky: {clouds: {cover: 0.4, shadows: 0.4}}
output:
  size: [640, 360]
