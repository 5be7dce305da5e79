# From 20,000 km down to a meadow under Mount Hood, for the benchmark and the manual.
version: 2
speed: apparent
keys:
  - {frame: 1, position: {x: -400000, y: -1900000, z: 20000000}, heading: 0, pitch: -90, ease: out}
  - {frame: 2, position: {x: 110000, y: -880000, z: 900000}, heading: -6, pitch: -41}
  - {frame: 3, position: {x: 23000, y: -69000, z: 26000}, heading: -18, pitch: -17}
  - {frame: 4, position: {x: 4300, y: -11300, z: 1750}, heading: -24, pitch: 0}
  - {frame: 5, position: {x: 3490, y: -9540, above_ground: 48}, heading: -26, pitch: 3}
  - {frame: 160, position: {x: 3453, y: -9455, above_ground: 2}, pitch: 5, ease: in}
