# At eye level, drifting along with the hiker of configs/hiker.yaml.
version: 1
keys:
  - {frame: 1, position: {x: -1.8, y: -3010.5, above_ground: 1.75}, heading: 0, pitch: 3, vfov: 38}
  - {frame: 192, position: {x: 2.2, y: -3010.5, above_ground: 1.75}}
