# At eye level, drifting along with the hiker of configs/hiker.yaml.
version: 1
keys:
  - {frame: 1, position: {x: -1.5, y: -3013, above_ground: 1.6}, heading: 0, pitch: 5, vfov: 34}
  - {frame: 192, position: {x: 1.5, y: -3013, above_ground: 1.6}}
