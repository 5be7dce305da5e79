# A small planet, from afar and from a low orbit.
version: 2
planet: {radius: 60000, air: 4000}
terrain:
  generate: {seed: 1, size: 256, extent: 30000, relief: 1800}
  water: {level: 200}
camera: globe-camera.yaml
