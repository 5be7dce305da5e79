# Down from the height of the peaks of configs/demo.yaml, over its lake, to the cottage.
version: 1
fps: 24
keys:
  - {frame: 1, position: [1500, -3900, 620], heading: -12, pitch: -4, vfov: 36, ease: out}
  - {frame: 40, position: [1430, -2850, 210], heading: -9, pitch: 0}
  - {frame: 70, position: [1398, -2280, 82], heading: -6, pitch: 3}
  - {frame: 95, position: [1393, -2075, 67.5], heading: -5, pitch: 4}
  - {frame: 118, position: [1392.5, -2024, 67.6], heading: -4, pitch: 5}
  - {frame: 144, position: {x: 1392, y: -2011, above_ground: 1.8}, heading: -3, pitch: 6, ease: in}
