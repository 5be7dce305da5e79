# The terrain's files may be folders, patterns or lists of others, so the land adds their contents to the fingerprint.
# The camera, the drawings, the edits, the particles and the format of the files are added frame by frame, as far as each frame shows them.
keys:
  version: {use: version, doc: "Chooses the defaults and the presets: see [versions](scene.md#versions). Write 2 in a new scene."}
  terrain:
    doc: "The ground. It needs `dem` or `generate`, unless there is a `planet`. With `none`, the scene needs a `camera`."
    default: none
    any:
      - {use: none}
      - keys:
          dem:
            fingerprint: false
            any: [{type: path, glob: true}, {type: list, min_items: 1, item: {type: path, glob: true}}]
            doc: The heights. A list, or a name with `*` or `?`, is read as one mosaic.
          generate:
            optional: true
            doc: An eroded mountain range, made on the spot. `{}` takes the defaults.
            keys:
              seed: {type: integer, min: 0, max: 2147483647, default: 1, doc: Another number gives another range.}
              size: {type: integer, min: 32, max: 4096, default: 768, doc: Samples along each side.}
              extent: {type: number, min: 10, max: 1e7, default: 30000, doc: Metres along each side.}
              relief: {type: number, min: 0, max: 1e5, default: 2600, doc: Metres from the lowest ground to the highest peak.}
          spacing:
            needs: dem
            any: [&spacing {type: number, min: 0.001, max: 1e6}, {type: list, label: "[x, y]", min_items: 2, max_items: 2, item: *spacing}]
            doc: Metres between samples. It wins over the file.
          height_scale: {type: number, min: -1e9, max: 1e9, needs: dem, doc: Metres = value × `height_scale` + `height_offset`. It wins over the file's scale and unit.}
          height_offset: {use: metres, needs: dem, doc: In metres. It wins over the file's offset.}
          encoding: {type: choice, of: [value, terrain-rgb, terrarium], needs: dem, doc: How a pixel holds a height. `value` reads the first band.}
          variable: {type: text, needs: dem, doc: "The grid to take from a file that has several, as netCDF, Zarr and EXR may."}
          size: {type: list, label: "[width, height]", min_items: 2, max_items: 2, item: {type: integer, min: 2, max: 1048576}, needs: dem, doc: The samples in a raw file that is not square.}
          sample_type: {type: choice, of: [uint8, uint16, int16, uint32, int32, float32, float64], needs: dem, doc: "Of a raw file. Without it, `uint16` for `.r16` and `.raw`, `float32` for `.r32` and `uint8` for `.r8`."}
          byte_order: {type: choice, of: [little, big], needs: dem, doc: "Of a raw file. Without it, `little`, unless the land is smooth only as `big`."}
          nodata: {type: number, min: -1e39, max: 1e39, needs: dem, doc: "A stored value that marks a void, besides those that the file declares."}
          voids: {type: choice, of: [fill, hole, sea], default: fill, needs: dem, doc: "Voids are filled smoothly, left unpainted, or painted as water at `water.level` (0 without one)."}
          exaggeration: {type: number, min: 0.001, max: 1000, default: 1, doc: "Multiplies all heights. Cameras and `water.level` are in the exaggerated world."}
          detail:
            doc: "Invented relief. It moves the ground for everything that stands on it: see [the scene](scene.md#invented-detail)."
            keys:
              swells: {type: number, min: 0, max: 3, default: 0, doc: "Low rises and dips, where the DEM is too coarse to hold them. At 1, the ground moves by up to 4.5 m."}
              crags: {type: number, min: 0, max: 3, default: 0, doc: "Gullies and buttresses, cut into slopes of over 37 degrees."}
          edits: {use: edits, default: [], fingerprint: false, doc: "Changes to the ground, which are made in this order: see [edits](edits.md)."}
          biome: {any: [{type: choice, of: [auto, none, alpine, temperate, desert, tropical, tundra, barren]}, {type: path}], default: auto, doc: "The kind of country: its colors, materials and plants. See [nature](nature.md#biomes)."}
          tree_line: {type: number, min: -1e5, max: 1e5, doc: "The true elevation at which woods end. Without it, the usual one at the DEM's latitude."}
          snow_line: {type: number, min: -1e5, max: 1e5, doc: "The true elevation above which snow lies in summer. Without it, the usual one at the DEM's latitude."}
          edge: {type: choice, of: [haze, canvas, mirror, cut], default: haze, needs: no /planet, doc: "Beyond the DEM the land sinks and dissolves into haze or into bare canvas, goes on mirrored, or stops."}
          edge_width: {type: number, min: 0.01, max: 4, default: 0.3, needs: [no /planet, edge is haze or edge is canvas], doc: "The width of the dissolving rim, as a share of the DEM's shorter side."}
          mirror_size: {type: integer, min: 2, max: 4194304, needs: no /planet, doc: "With `edge: mirror`, the samples along each side of the repeated land. Without it, 16 times the DEM's longer side."}
          color: {type: path, fingerprint: false, doc: "A picture of the ground. A georeferenced one is placed by its coordinates, a plain one is stretched over the DEM."}
          color_space: {use: color_space, needs: color}
          color_layer: {use: layer, needs: color}
          color_bands: {use: bands, needs: color}
          color_white: {use: white, needs: color}
          color_alpha: {use: alpha, needs: color}
          classes:
            optional: true
            doc: A land-cover raster, placed as `color` is.
            keys:
              file: {type: path, required: true, fingerprint: false, doc: Its first band holds the class numbers.}
              legend:
                type: list
                required: true
                min_items: 1
                doc: What each class is. Classes not listed follow the style's rules.
                item:
                  keys:
                    values: {type: list, label: "[first, last]", required: true, min_items: 1, max_items: 2, item: {type: integer, min: -2147483647, max: 2147483647}, doc: "One class, or a range of them."}
                    material: {type: choice, of: [ground, forest, rock, snow, water], default: ground, doc: It decides the brush and the default color.}
                    color: {type: color, doc: Instead of the material's color.}
          water:
            doc: Lakes and sea.
            keys:
              level: {use: metres, doc: Ground at or below this elevation is flat water.}
              mask: {type: path, fingerprint: false, doc: "An image, placed as `color` is: water where it is bright, or above 0 in a file of small whole numbers. With `level`, only the masked ground is water, and it lies at that level."}
              flat: {type: boolean, default: true, needs: mask or classes, doc: "Whether each lake of the mask or of a class lies flat, at the median of its own heights. Rivers keep their fall."}
              find: {type: boolean, default: false, doc: Whether lakes that the DEM holds as flat patches are painted as water.}
              smallest: {type: number, min: 0, max: 1e12, default: 20000, needs: find is true, doc: The square metres of the smallest one.}
  planet: {use: planet, default: none, doc: "Makes the world round: see [planets](planets.md). `{}` is a bare Earth under `terrain`."}
  camera:
    fingerprint: false
    doc: The camera path. Without one, a fly-through that suits the DEM.
    use: camera_source
  style: {use: style, doc: "How it is painted: see [style keys](style-keys.md)."}
  nature: {use: nature, default: {}, needs: [terrain, style.plants], doc: "Trees, grass and rocks: see [nature](nature.md)."}
  focus:
    optional: true
    animated: true
    needs: terrain
    doc: "Where the eye should go. The land gets its smallest marks and sharpest edges there, and is calmer elsewhere."
    keys:
      position: {use: place, required: true, doc: That place.}
      size: {type: number, min: 0.02, max: 2, default: 0.25, doc: "Its radius, as a share of the frame's height."}
  season: {type: number, min: 0, max: 4000, names: [blossom, summer, autumn, snow], animated: true, default: summer, needs: terrain, label: "`blossom`, `summer`, `autumn`, `snow` or number", doc: "The names stand for 0 to 3, and 4 is `blossom` again. A number between two blends them."}
  sun:
    animated: true
    doc: Where the light comes from.
    keys:
      azimuth: {use: degrees, default: 250, needs: no time, doc: Clockwise from north.}
      elevation: {type: number, min: -90, max: 90, default: 25, needs: no time, doc: Degrees above the horizon.}
      time: {type: time, doc: "A date and a time with its offset from UTC, such as `2026-06-21T19:30:00-07:00`. The sun stands where it then does over the DEM."}
      lat: {type: number, min: -90, max: 90, needs: time, doc: Instead of the latitude of the DEM's centre.}
      lon: {type: number, min: -360, max: 360, needs: time, doc: Instead of its longitude.}
      size: {type: number, min: 0, max: 20, default: 1.8, needs: [hours, sky, no sky.image], doc: The width of its disc in degrees. 0 shows none.}
  hours: {use: hours, default: {}, doc: "The colors that go with the sun's height: see [sky and light](sky.md#hours). With `none` the colors are the day's at any height, and there is no night."}
  moon:
    animated: true
    default: {}
    needs: hours
    doc: It lights the night.
    any:
      - {use: none}
      - keys:
          azimuth: {any: [{use: auto}, {use: degrees}], default: auto, doc: "Clockwise from north. `auto` is opposite the sun."}
          elevation: {type: number, min: -90, max: 90, default: 20, doc: Degrees above the horizon.}
          phase: {type: number, min: -1, max: 1, default: 1, doc: "The share of its disc that is lit: on the right, or on the left if below 0. Less gives less light."}
          size: {type: number, min: 0, max: 20, default: 2.4, needs: [sky, no sky.image], doc: The width of its disc in degrees. 0 shows none.}
          color: {type: color, default: "#fdf4d4", needs: [sky, no sky.image, size above 0], doc: Of its disc.}
  sky:
    animated: true
    default: painted
    doc: "`none` is transparent. A path is short for `image`."
    any:
      - {use: none}
      - {type: choice, of: [painted], means: {}}
      - {type: path, means_key: image}
      - keys:
          zenith: {type: color, default: "#4a82c4", doc: "The color high up. Like the next three, it follows `hours` unless it is given."}
          horizon: {type: color, default: "#cddbe0", doc: The color at and below the horizon.}
          glow: {type: number, min: 0, max: 4, default: 0.7, doc: The strength of the glow around the sun.}
          glow_color: {type: color, default: "#ffe2bc", needs: glow above 0, doc: The color of that glow.}
          stars: {type: number, min: 0, max: 10, default: 1, needs: [hours, no image], doc: Multiplies their number.}
          clouds:
            needs: no image
            doc: "See [sky and light](sky.md#clouds)."
            keys:
              cover: {use: share, default: 0.44, doc: "Of fair-weather heaps. 0 is none."}
              form: {type: choice, of: [world, dome], default: world, needs: cover above 0, doc: "Whether the heaps stand in the world, or are painted flat on the sky, infinitely far."}
              streaks: {use: share, default: 0, doc: "The cover of a high, streaked layer."}
              overcast: {use: share, default: 0, doc: "The cover of a low, grey sheet. At 1 it hides the sun."}
              fog: {use: share, default: 0, doc: The thickness of fog in the valleys.}
              fog_top: {any: [{use: auto}, {use: metres}], default: auto, needs: fog above 0, doc: "The elevation that it fills them to. `auto` is three quarters of the way from the lowest land to its mean height."}
              size: {type: number, min: 0.05, max: 20, default: 1, needs: cover above 0 or overcast above 0 or fog above 0, doc: "Scales the clouds. At 1, a usual heap is 4 km wide."}
              height: {type: number, min: 0.2, max: 2.5, default: 1, needs: [cover above 0, form is world], doc: Multiplies the height of the heaps.}
              base: {any: [{use: auto}, {use: metres}], default: auto, needs: form is world or streaks above 0 or overcast above 0 or placed, doc: "The elevation of their flat bases. `auto` is 250 m above the highest land, or 1,400 m above its mean if that is more."}
              drift: {type: number, min: -1e4, max: 1e4, default: 0, needs: cover above 0 or streaks above 0 or overcast above 0, doc: "Shifts them eastward by this many cloud widths, besides what `nature.wind` does."}
              shadows: {use: share, default: 0.85, needs: form is world or placed, doc: The strength of the heaps' shadows.}
              gaps:
                type: list
                max_items: 64
                default: []
                needs: [form is world or placed, shadows above 0]
                doc: "Places that their shadows leave in the sun, such as the stage or the subject."
                item:
                  keys:
                    center: {use: place, required: true, doc: Its middle.}
                    radius: {type: number, min: 0, max: 1e6, required: true, doc: In metres.}
              color: {type: color, default: "#fff6e6", needs: &any_cloud cover above 0 or streaks above 0 or overcast above 0 or fog above 0 or placed, doc: "Their lit side. Like the next, it follows `hours` unless it is given."}
              shade_color: {type: color, default: "#b0b4cc", needs: *any_cloud, doc: Their shaded side.}
              placed:
                type: list
                max_items: 64
                default: []
                doc: Single heaps. The wind does not move them, and wild ones make room for them.
                item:
                  keys:
                    position: {use: place, required: true, doc: "The middle of its base. Without a height, it is at `base`."}
                    width: {type: number, min: 10, max: 1e5, default: 2600, doc: In metres.}
                    height: {type: number, min: 1, max: 1e5, doc: "In metres. Without it, a usual one for its width."}
                    heading: {use: degrees, default: 0, doc: It shows its long side to a camera with this heading.}
                    seed: {type: integer, min: 0, max: 2147483647, default: 0, doc: Another number gives it another shape.}
          image: {type: path, doc: "A sky that you painted, shown as it is."}
          color_space: {use: color_space, needs: image}
          layer: {use: layer, needs: image}
          bands: {use: bands, needs: image}
          white: {use: white, needs: image}
          alpha: {use: alpha, needs: image}
          hfov: {type: number, min: 1, max: 360, needs: image, doc: "The degrees that the image spans. 360 is a latitude-longitude panorama, under 180 a flat backdrop. Without it, 360 for a 2:1 image, else 100."}
          heading: {use: degrees, default: 0, needs: image, doc: The direction of the image's middle.}
          pitch: {type: number, min: -90, max: 90, default: 0, needs: image, doc: The elevation of the image's middle.}
  haze:
    animated: true
    default: {}
    doc: Air between the camera and the ground.
    any:
      - {use: none}
      - keys:
          distance: {any: [{use: auto}, {type: number, min: 1, max: 1e9}], default: auto, doc: Metres of low air that hide 63 % of the ground. `auto` is 0.55 of the DEM's diagonal or 7 times its relief if that is more; 20 km with no terrain.}
          height: {any: [{use: auto}, {type: number, min: 1, max: 1e9}], default: auto, doc: "Metres over which the air thins to 37 %. Less fills the valleys and stacks ridges into planes. `auto` is 0.6 of the relief, or 1,500 m with no terrain."}
          color: {type: color, default: "#86a3d0", doc: "The color of middle distance, which follows `hours` unless it is given. Farther ground turns to the sky's horizon color."}
  models: {use: models, default: [], doc: "Houses, bridges and props: see [models](models.md)."}
  particles: {use: particles, default: [], fingerprint: false, doc: "Stones, snow, rain and leaves: see [particles](particles.md)."}
  picture: {use: picture, default: none, doc: "An image or a sequence to paint in place of a world: see [repainting](repainting.md)."}
  drawings:
    fingerprint: false
    type: list
    max_items: 16
    default: []
    doc: Drawn animation placed in the shot.
    item:
      keys:
        file: {type: path, sequence: true, required: true, doc: "A PNG or EXR with alpha, or a pattern such as `hiker.####.png`. A missing number holds the last drawing."}
        color_space: {use: color_space}
        layer: {use: layer}
        bands: {use: bands}
        white: {use: white}
        alpha: {use: alpha}
        frame_offset: {use: frame, default: 0, doc: Drawing n shows at frame n + `frame_offset`.}
        cycle: {type: integer, min: 1, max: 1000000, doc: "The drawings repeat after this many frames, as those of a walk do."}
        name: {type: text, fingerprint: false, doc: "What mattes, slices and tracks call it. Without it, its file's name, up to any `#`."}
        position: {use: place, animated: true, doc: "Where the card stands. Without it or a `path`, the drawing is laid over the whole frame."}
        path: {use: places, fingerprint: false, doc: "The card goes along it on the ground: a list of places, or a GPX, KML, GeoJSON or shapefile."}
        frames: {type: list, label: "[first, last]", min_items: 2, max_items: 2, item: {use: frame}, needs: [path, no progress], fingerprint: false, doc: "The frames that it takes, at an even pace. Without it, the whole shot."}
        progress: {use: share, animated: true, needs: path, fingerprint: false, doc: "The share of the path that lies behind it, to be keyed."}
        height: {type: number, min: 0.001, max: 1e7, doc: The card's height in metres.}
        pivot: {type: list, label: "[x, y]", min_items: 2, max_items: 2, item: {type: number, min: -10, max: 10}, default: [0.5, 0], needs: &card position or path, doc: "The point of the drawing that stands at its place; [0, 0] is its bottom left."}
        light: {use: share, animated: true, default: 1, needs: *card, doc: "How far it takes the scene's light, and the shadows that fall on it. At 0 it keeps its own colors."}
        shadow: {use: share, animated: true, default: 1, needs: *card, doc: The strength of the shadow that its alpha casts.}
        mirrored: {type: boolean, default: true, needs: *card, doc: Whether water mirrors it.}
        role: {type: choice, of: [paint, shadow], default: paint, doc: "`shadow` is not seen, and only casts its shadow."}
        opacity: {use: share, animated: true, default: 1, doc: Multiplies its alpha.}
        filter: {type: choice, of: [sharp, soft], default: sharp, doc: "How it is scaled down. `sharp` keeps its lines, and `soft` blurs them by about a pixel."}
        repaint: {type: boolean, default: false, doc: "Paints it anew in the scene's style: see [repainting](repainting.md#drawings)."}
        repaint_size: {any: [{use: auto}, {type: number, min: 0.05, max: 20}], default: auto, needs: repaint is true, doc: "Multiplies the size of its strokes, which are measured by its own height. `auto` matches the scene's in the middle of the shot."}
  output:
    doc: The files that are written.
    keys:
      size: {type: list, label: "[width, height]", min_items: 2, max_items: 2, item: {type: integer, min: 1, max: 16384}, default: [1920, 1080], doc: "In pixels. Without it, a `picture` keeps its own."}
      aovs: {type: list, item: {type: choice, of: [paint_normal, normal, depth, position, motion, albedo, mist, ink, sky, shadow, cryptomatte, vector, all]}, default: [], fingerprint: false, doc: "The layers to write besides the picture. `all` is the first nine."}
      mattes: {type: list, max_items: 256, item: {type: text}, fingerprint: false, doc: "The objects and materials that get a [plain matte](mattes.md#in-png), where `cryptomatte` is written as PNG. Without it, all do."}
      exr_compression: {type: choice, of: [zip, zips, piz, rle, none, pxr24, dwaa, dwab], default: zip, fingerprint: false, doc: "The last three lose precision. They are not used for a file that they would spoil: see [output](output.md)."}
      exr_type: {type: choice, of: [half, float], default: half, fingerprint: false, doc: "Depth, position and motion are always float."}
      exr_rounding: {type: boolean, default: true, fingerprint: false, doc: "[Rounds](output.md#rounding) depth, position and motion by far less than a pixel, which makes their files much smaller."}
      png_bits: {type: choice, of: [8, 16], default: 8, fingerprint: false, doc: Bits in each channel.}
      ocio: {type: path, fingerprint: false, doc: An OpenColorIO config. It wins over `$OCIO`.}
      ocio_linear: {type: text, fingerprint: false, doc: "The config's name for linear light with Rec. 709 primaries, if it is not a usual one."}
      color_space: {type: text, default: linear, fingerprint: false, doc: "The space of EXR colors: `linear` (Rec. 709 primaries), `ACEScg`, `ACES2065-1`, or a linear space from the config."}
      display: {type: text, fingerprint: false, doc: "The config's display for PNG. Without `display` or `view`, PNG is sRGB."}
      view: {type: text, fingerprint: false, doc: The config's view for PNG.}
      overscan: {type: integer, min: 0, max: 4096, default: 0, doc: "Extra pixels on each side, in an EXR's data window."}
      shutter: {type: number, min: 0, max: 360, default: 0, fingerprint: false, doc: "The shutter angle for motion blur, centred on the frame."}
      shutter_samples: {type: integer, min: 2, max: 256, default: 8, needs: shutter above 0, fingerprint: false, doc: The pictures averaged while the shutter is open.}
      slices:
        fingerprint: false
        type: list
        max_items: 7
        default: []
        item: {any: [{type: number, min: 0, max: 1e9}, {use: place}, {type: text, label: name}]}
        doc: "Cuts the shot into plates: at depths in metres, through places, or through the cards and models with these names."
      plates: {type: choice, of: [complete, cut], default: complete, needs: slices, fingerprint: false, doc: "A `complete` plate also holds what nearer plates hide. A `cut` one holds only what shows, and costs less."}
      tracks:
        fingerprint: false
        type: list
        max_items: 10000
        default: []
        doc: Points to follow, written by `--tracks`.
        item:
          keys:
            name: {type: text, required: true, doc: Its name in the file.}
            position: {use: place, animated: true, doc: Where it is.}
            follow: {type: text, doc: "The name of a card or a model that it goes with, instead of a `position`."}
            above: {use: metres, default: 0, doc: Metres by which it is raised.}
  cache:
    fingerprint: false
    doc: Memory and disk. None of these changes a pixel.
    keys:
      gpu_memory: {type: bytes, default: 1GiB, doc: The most that terrain blocks may take on the GPU.}
      cpu_memory: {type: bytes, default: 1GiB, doc: The budget for terrain in main memory.}
      folder: {type: path, must_exist: false, doc: "Where the pyramids of large files are kept. Without it, `$PLEINAIR_CACHE`, else `pleinair` in the user's cache folder."}
