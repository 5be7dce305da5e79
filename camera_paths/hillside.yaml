# A slow slide past the hiker of configs/hiker.yaml.
version: 1
keys:
  - {frame: 1, position: {x: 20, y: -60, above_ground: 3}, look_at: {x: 10, y: 20, above_ground: -6}, vfov: 30}
  - {frame: 16, position: {x: 20.5, y: -60, above_ground: 3}}
