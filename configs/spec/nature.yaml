animated: true
any:
  - {use: none}
  - keys:
      seed: {type: integer, min: 0, max: 2147483647, default: 0, doc: Another number gives other plants in other places.}
      trees:
        default: {}
        doc: Woods, groves and lone trees.
        any:
          - {use: none}
          - keys:
              density: &density {type: number, min: 0, max: 4, default: 1, doc: "Multiplies their number, as far as there is room."}
              height: &height {type: number, min: 0.05, max: 4, default: 1, doc: Multiplies their height.}
              outliers: {type: number, min: 0, max: 4, default: 1, doc: Multiplies the number of lone trees on open ground.}
              mix: {use: mix, doc: "The kinds, instead of the biome's."}
              mask: {type: path, fingerprint: false, doc: "An image, placed as `terrain.color` is: woods where it is bright, and no tree where it is black. Cliffs, water and the tree line still hold."}
      grass:
        default: {}
        doc: Grass, and the other low plants among it.
        any:
          - {use: none}
          - keys:
              density: *density
              height: *height
              flowers: {type: number, min: 0, max: 4, default: 1, doc: Multiplies the drifts of flowers.}
              reeds: {type: number, min: 0, max: 4, default: 1, doc: Multiplies the reeds by water.}
              scrub: {type: number, min: 0, max: 4, default: 1, doc: Multiplies the bushes.}
              mix: {use: mix, doc: "The kinds of grass, instead of the biome's."}
      rocks:
        default: {}
        doc: Boulders, and scree below cliffs.
        any:
          - {use: none}
          - keys:
              density: *density
              height: *height
              mix: {use: mix, doc: "The kinds of boulder, instead of the biome's."}
      placed:
        type: list
        max_items: 10000
        default: []
        doc: Single trees, bushes and rocks. Wild ones make room for them, and no clearing removes them.
        item:
          keys:
            kind: {use: kind, required: true, doc: A built-in kind or a plant file.}
            position: {use: place, required: true, doc: Where its foot is.}
            height: {type: number, min: 0, max: 300, doc: "In metres. Without it, a usual one for its kind."}
            seed: {type: integer, min: 0, max: 2147483647, default: 0, doc: Another number gives it another shape.}
      clearings:
        type: list
        max_items: 256
        default: []
        doc: "Places with no tree, bush or boulder."
        item:
          keys:
            center: {use: place, required: true, doc: Its middle.}
            radius: {type: number, min: 0, max: 1e6, required: true, doc: "In metres. Bays reach out past it, by up to half of it and at most 40 m."}
      trails:
        type: list
        max_items: 8
        default: []
        needs: style.masses
        doc: Footpaths of bare earth that wind between two places. Nothing wild grows on them.
        item:
          keys:
            from: {use: place, required: true, doc: One end.}
            to: {use: place, required: true, doc: "The other, at most 5 km away."}
            width: {type: number, min: 0, max: 20, default: 1.3, doc: In metres.}
            bends: {type: number, min: 0, max: 2, default: 1, doc: "How far it winds. 0 is straight, and at 1 it strays by up to 12 m."}
            color: {any: [{use: auto}, {type: color}], default: auto, doc: "Of the earth. `auto` is buff among grass, and on dry ground a paler tint of that."}
      keep_clear:
        animated: false
        doc: What else nothing grows into.
        keys:
          cameras:
            fingerprint: false
            default: auto
            any: [{type: choice, of: [auto, none]}, {type: list, min_items: 1, max_items: 64, item: {use: camera_source, label: camera}}]
            doc: "`auto` is the shot's own path. A list of cameras, each written as `camera` is, replaces it, so that shots of one set agree."
          drawings: {type: boolean, default: true, doc: Whether the places of the scene's drawings are kept clear.}
          margin: {type: number, min: 0, max: 200, default: 4, doc: "Metres between a tree and a camera's path, or a drawing. A plant under 10 m high keeps less, in proportion."}
      wind:
        keys_need: speed above 0
        doc: It sways crowns and sends waves through grass.
        keys:
          speed: {type: number, min: 0, max: 60, default: 0, doc: "In metres a second: 3 is a breeze, and 15 a gale."}
          heading: {use: degrees, default: 90, doc: "The way that it blows, clockwise from north."}
