# Its files are added to the fingerprint frame by frame, as far as each frame reads them.
any:
  - {use: none}
  - {type: path, sequence: true, means_key: file}
  - keys:
      file: {type: path, sequence: true, required: true, fingerprint: false, doc: "An image, or a pattern such as `plate.####.exr`."}
      color_space: {use: color_space}
      layer: {use: layer}
      bands: {use: bands}
      white: {use: white}
      alpha: {use: alpha}
      mask: {type: path, sequence: true, fingerprint: false, doc: "An image or a pattern, of any size. White asks for more detail, black for less, and middle grey for the usual."}
      motion:
        default: auto
        fingerprint: false
        doc: "What strokes ride on. `auto` is the frames' motion channels, or else optical flow. With `none` they stay fixed to the screen. A pattern names EXRs that hold the channels."
        any: [{type: choice, of: [auto, flow, none]}, {type: path, sequence: true}]
      cuts: {any: [{use: auto}, {type: list, max_items: 10000, item: {use: frame}}], default: auto, needs: motion, doc: The first frame after each cut. `auto` finds them.}
      fps: {any: [{use: auto}, {type: number, min: 0.01, max: 1000}], default: auto, fingerprint: false, doc: "Frames a second, for time codes and previews. `auto` is the first file's, or else 24."}
