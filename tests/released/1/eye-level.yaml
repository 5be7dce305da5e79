version: 1
terrain: {generate: {size: 192, extent: 20000}, edge: mirror}
camera: inputs/low.yaml
style: inputs/house-style.yaml
sun: {azimuth: 120, elevation: {keys: [{frame: 1, value: 5}, {frame: 48, value: 20}]}}
sky: {clouds: {cover: 0.6}}
output: {size: [384, 216]}
