# The land adds the contents of its files to the fingerprint.
any:
  - {use: none}
  - keys:
      radius: {any: [{use: auto}, {type: number, min: 100, max: 1e8}], default: auto, doc: "In metres, at sea level. `auto` is that of the body which the DEM's CRS names, or else the Earth's 6,371,000."}
      dem:
        fingerprint: false
        any: [{type: path, glob: true}, {type: list, min_items: 1, item: {type: path, glob: true}}]
        doc: The heights of the whole globe. A picture without coordinates is stretched over it, from 180 degrees west.
      height_scale: {type: number, min: -1e9, max: 1e9, needs: dem, doc: As that of `terrain`.}
      height_offset: {use: metres, needs: dem, doc: As that of `terrain`.}
      variable: {type: text, needs: dem, doc: As that of `terrain`.}
      nodata: {type: number, min: -1e39, max: 1e39, needs: dem, doc: As that of `terrain`.}
      detail: {type: number, min: 0, max: 1.5, default: 1, needs: dem, doc: "Multiplies the ridges and valleys that are invented between the DEM's samples. 0 is none."}
      sea: {type: choice, of: [auto, none], default: auto, needs: dem, doc: "`auto` paints all below 0 m as sea, if the DEM is of the Earth. `terrain.water.level` wins over it."}
      air: {any: [{use: auto}, {use: none}, {type: number, min: 1, max: 1e8}], default: auto, doc: "The metres of height over which the sky fades to space. `auto` is 100 km on the Earth, in proportion at another size, and `none` on other bodies."}
      color: {type: path, fingerprint: false, doc: "A picture of the whole globe, placed as `dem` is. Without it, the biome follows the latitude."}
      color_space: {use: color_space, needs: color}
      color_layer: {use: layer, needs: color}
      color_bands: {use: bands, needs: color}
      color_white: {use: white, needs: color}
      color_alpha: {use: alpha, needs: color}
