# An orthographic still, the clearest view for ink lines.
version: 1
projection: orthographic
keys:
  - {frame: 1, position: [-9000, -18000, 8000], look_at: {x: 0, y: 0}, view_height: 8000}
