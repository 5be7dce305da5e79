any:
  - {type: path, means_key: file}
  - keys:
      file: {type: path, doc: "A `.yaml`, `.chan`, `.gltf`, `.glb`, `.fbx` or Earth Studio `.json` file. CAMERA on the command line replaces it, and drops the keys beside it but `clearance`."}
      name: {type: text, doc: The camera to take from a glTF or FBX file that has several.}
      scale: {type: number, min: 1e-9, max: 1e9, doc: Multiplies imported positions.}
      offset: {use: vector, doc: "Added to imported positions after `scale`, in world axes."}
      first_frame: {use: frame, doc: Renumbers an imported camera so that it starts on this frame.}
      fps: {type: number, min: 0.001, max: 1000, doc: "For `.chan` and glTF files, and for an FBX file that states no rate. 24 without it."}
      vfov: {type: number, min: 0.1, max: 150, doc: Replaces an imported lens.}
      view_height: {type: number, min: 0.1, max: 1e8, doc: Replaces an imported lens with an orthographic one that spans this many metres from bottom to top.}
      take: {type: list, min_items: 1, item: {type: text}, doc: "The FBX take or glTF animation to follow, or one for each object where they have their own."}
      sensor_fit: {type: choice, of: [horizontal, vertical], needs: [no vfov, no view_height], doc: "The side of an FBX camera's sensor that spans the picture. It wins over the file."}
      chan_order: {type: choice, of: [zxy, xyz, xzy, yxz, yzx, zyx], doc: "The rotation order of a `.chan` file. `zxy` without it, as in Nuke."}
      clearance: {type: number, min: 0, max: 1e6, doc: As `clearance` in a camera path; it wins.}
