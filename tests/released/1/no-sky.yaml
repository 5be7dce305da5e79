version: 1
terrain: {generate: {size: 192, extent: 20000}, edge: canvas}
camera: inputs/flight.yaml
sun: {elevation: -8}
sky: none
output: {size: [384, 216]}
