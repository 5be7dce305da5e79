# Up the lake of configs/demo.yaml, toward the range.
version: 1
fps: 24
keys:
  - {frame: 1, position: [4700, -14000, 1000], look_at: [300, 2000, 1000], vfov: 30, ease: out}
  - {frame: 72, position: [3600, -12700, 1050], look_at: [500, 2000, 1050], ease: in}
