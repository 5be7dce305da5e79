version: 1
terrain:
  generate: {size: 192, extent: 20000}
  water: {level: 330}
camera: inputs/flight.yaml
style: watercolor
output: {size: [384, 216]}
