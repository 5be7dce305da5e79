# Once around the middle of any DEM of about 30 km, never closer than 300 m to the ground.
version: 1
clearance: 300
orbit: {center: {x: 0, y: 0}, radius: 11000, height: 1200, frames: [1, 480], focal_length: 35}
