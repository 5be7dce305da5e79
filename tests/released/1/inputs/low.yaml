version: 1
keys:
  - {frame: 1, position: {x: -2000, y: -6000, above_ground: 2}, heading: 30, pitch: 4, focal_length: 28}
  - {frame: 48, position: {x: -1990, y: -5980, above_ground: 3}}
