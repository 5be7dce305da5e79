keys:
  version: {use: version}
  fps: {type: number, min: 0.001, max: 1000, default: 24, doc: Frames a second.}
  interpolation: {use: interpolation, default: smooth, doc: How the camera moves between keys.}
  speed: {type: choice, of: [keyed, constant, apparent], default: keyed, doc: "`constant` keeps the path and its first and last frame, and retimes the rest to an even speed. `apparent` does the same with a speed in proportion to the height above the ground."}
  clearance: {type: number, min: 0, max: 1e6, doc: Lifts the camera smoothly wherever it would come closer to the ground than this many metres.}
  projection: {type: choice, of: [perspective, orthographic], default: perspective, doc: An orthographic camera takes `view_height` for a lens.}
  sensor: {type: number, min: 0.1, max: 1000, default: 36, needs: keys.focal_length or orbit.focal_length or follow.focal_length, doc: "The sensor's width in millimetres, for `focal_length`. It spans the frame's width."}
  keys:
    type: list
    min_items: 1
    doc: The keyframes, in any order. One key makes a still.
    item:
      keys:
        frame: {use: frame, required: true, doc: The frame at which the camera is exactly here.}
        position: {use: place, doc: "Where the camera is. Without it, where the previous key is."}
        look_at: {use: place, doc: The point in the middle of the picture. Instead of `heading` and `pitch`.}
        heading: {use: degrees, doc: "Clockwise from north, taken as written: 0 to 360 is a full turn."}
        pitch: {use: degrees, doc: Negative looks down.}
        roll: {use: degrees, doc: Positive banks the camera to its right.}
        <<: &lens
          vfov: {type: number, min: 0.1, max: 150, doc: The vertical field of view in degrees. 35 until a key gives a lens.}
          hfov: {type: number, min: 0.1, max: 160, doc: The horizontal field of view in degrees.}
          focal_length: {type: number, min: 1, max: 10000, doc: "In millimetres, on `sensor`."}
          view_height: {type: number, min: 0.1, max: 1e8, doc: The metres that an orthographic frame spans from bottom to top.}
        interpolation: {use: interpolation, doc: For the span that starts at this key.}
        ease: {type: choice, of: [none, in, out, both], default: none, doc: "`in` slows into this key, `out` starts from rest at it."}
  orbit:
    optional: true
    doc: A circle around a point, instead of `keys`.
    keys:
      center: {use: place, required: true, doc: The point that the camera looks at.}
      radius: {type: number, min: 0.01, max: 1e8, required: true, doc: Metres from the centre on the map.}
      height: {use: metres, default: 0, doc: Metres above the centre.}
      from: {use: degrees, default: 180, doc: The camera's bearing from the centre on the first frame.}
      sweep: {use: degrees, default: 360, doc: Degrees clockwise that it has travelled on the last frame.}
      frames: {type: list, label: "[first, last]", min_items: 2, max_items: 2, item: {use: frame}, default: [1, 240], doc: The frames that it takes.}
      ease: {type: boolean, default: false, doc: Start and end at rest.}
      <<: *lens
  follow:
    optional: true
    doc: Goes after a point that travels along a path, instead of `keys`.
    keys:
      path: {use: places, required: true, doc: "A list of places, or a GPX, KML, GeoJSON or shapefile."}
      frames: {type: list, label: "[first, last]", min_items: 2, max_items: 2, item: {use: frame}, default: [1, 240], doc: The frames that it takes.}
      progress: {use: share, animated: true, doc: "The share of the path that the point has travelled. Without it, it goes evenly from 0 to 1."}
      behind: {type: number, min: 0.1, max: 1e6, default: 60, animated: true, doc: Metres from the point on the map.}
      height: {type: number, min: 0.1, max: 1e6, default: 30, animated: true, doc: Metres above the ground.}
      turn: {use: degrees, default: 0, animated: true, doc: "Swings the camera clockwise around the point. 180 looks back from ahead."}
      aim_above: {use: metres, default: 0, animated: true, doc: It looks this many metres above the point.}
      smooth: {type: number, min: 0.1, max: 1e6, doc: "Bends shorter than this many metres are smoothed away. Without it, `behind` on the first frame."}
      <<: *lens
