# Nothing but the land, so that the camera is the program's own too.
terrain: {generate: {size: 192}}
output: {size: [384, 216]}
