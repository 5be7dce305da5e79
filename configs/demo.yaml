# A generated mountain range with a lake, which needs no download.
version: 2
terrain:
  generate: {seed: 1, relief: 3100}
  water: {level: 175}
camera: ../camera_paths/approach.yaml
style:
  preset: oil
  palette: {heights: [175, 2500]}
sun: {azimuth: 242, elevation: 15}
sky: {clouds: {cover: 0.36}}
haze: {distance: 33000}
output:
  size: [1280, 720]
