version: 1
keys:
  - {frame: 1, position: [-5000, -8000, 2100], look_at: [600, 2000, 1500]}
  - {frame: 48, position: [7000, -4000, 2500], look_at: [-3000, 3000, 1300]}
