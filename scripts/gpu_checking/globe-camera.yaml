version: 1
keys:
  - {frame: 1, position: [0, -60000, 150000], look_at: [0, 0, -40000], vfov: 42}
  - {frame: 2, position: [0, -16000, 6000], look_at: [0, 0, 0]}
