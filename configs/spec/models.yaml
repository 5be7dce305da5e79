type: list
max_items: 4096
item:
  keys:
    file: {type: path, required: true, doc: "A glTF, GLB, OBJ, FBX, PLY or STL file."}
    name: {type: text, fingerprint: false, doc: "What messages, mattes, slices and tracks call it. Without it, its file's name."}
    position: {use: place, animated: true, doc: "Given without `z`, its lowest point stands there. Otherwise the file's own origin is put there."}
    heading: {use: degrees, animated: true, default: 0, doc: "Turns it clockwise, as seen from above."}
    scale: {type: number, min: 0, max: 1e6, animated: true, default: 1, doc: Multiplies its size.}
    height: {type: number, min: 0.001, max: 1e6, doc: "Its height in metres at `scale: 1`, whatever the file's units."}
    up: {type: choice, of: [auto, y, z], default: auto, doc: "The file's upward axis. `auto` is z for PLY and STL, what an FBX file says, and y for the rest."}
    tilt: {use: share, default: 0, doc: How far it leans with the ground.}
    copies:
      any:
        - {type: path}
        - type: list
          max_items: 100000
          item:
            keys:
              position: {use: place, required: true, doc: As the model's own.}
              heading: {use: degrees, default: 0, doc: Is added to the model's own.}
              scale: {type: number, min: 0, max: 1e6, default: 1, doc: Multiplies the model's own.}
      doc: "More places for it: a list; the points of a GPX, KML, GeoJSON or shapefile; or a CSV file with the columns `x` and `y`, and any of `z`, `heading` and `scale`."
    role: {type: choice, of: [paint, holdout, shadow], default: paint, doc: "`holdout` cuts a hole in the picture, and `shadow` is not seen. All cast shadows."}
    animation:
      optional: true
      doc: Plays one of the file's own animations.
      keys:
        clip: {type: text, doc: "Its name, or its number from 1. Without it, the first."}
        start: {use: frame, default: 1, doc: The frame on which it begins.}
        speed: {type: number, min: -100, max: 100, default: 1, doc: Multiplies its rate.}
        loop: {type: boolean, default: true, doc: "Whether it repeats. If not, it holds its first and last pose."}
    stroke_size: {type: number, min: 0.25, max: 8, default: 1, doc: Multiplies `style.models.size`.}
    brushes: {use: brushes, default: [], doc: Instead of those of `style.models`.}
