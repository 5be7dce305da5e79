# Shapes that several tables share, named with `use`. src/scene/spec.hpp describes the notation.
version: {type: integer, min: 1, max: 2, default: 1, fingerprint: false, doc: The version of the file format. Only a scene's changes the picture.}
frame: {type: integer, min: -10000000, max: 10000000}
share: {type: number, min: 0, max: 1}
metres: {type: number, min: -1e8, max: 1e8}
degrees: {type: number, min: -1e6, max: 1e6}
interpolation: {type: choice, of: [smooth, linear, step]}
auto: {type: choice, of: [auto]}
none: {type: choice, of: [none]}
direction: {type: choice, of: [slope, contour, fixed]}
vector: {type: list, label: "[x, y, z]", min_items: 3, max_items: 3, item: {use: metres}}
pair: {type: list, label: "[low, high]", min_items: 2, max_items: 2, item: {use: metres}}
color_space:
  type: text
  default: auto
  doc: "The image's color space: `auto` (by the file's tags; without any, linear for floats from 0 to 1 and for reflectance, else sRGB), `srgb`, `linear`, or a name from the OpenColorIO config."
layer: {type: text, doc: "The layer to take from an EXR that has several, such as `ViewLayer.Combined`."}
bands:
  type: list
  label: "[red, green, blue]"
  min_items: 1
  max_items: 4
  item: {type: integer, min: 1, max: 65535}
  doc: "The image's channels, counted from 1. One alone is grey, and a second or a fourth is alpha."
white: {type: number, min: 0.000001, max: 1e10, doc: "The stored value that stands for white, such as 255 or 10000."}
alpha: {type: choice, of: [straight, premultiplied, none], doc: "The image's kind of alpha. `none` ignores that channel."}
place:
  label: place
  any:
    - {use: vector}
    - keys:
        x: {use: metres, doc: Metres east of the DEM's centre.}
        y: {use: metres, doc: Metres north of the DEM's centre.}
        lat: {type: number, min: -90, max: 90, doc: Latitude in degrees (WGS 84 on the Earth).}
        lon: {type: number, min: -360, max: 360, doc: Longitude in degrees (WGS 84 on the Earth).}
        easting: {use: metres, doc: "The DEM's own horizontal coordinate, in its own unit."}
        northing: {use: metres, doc: "The DEM's own vertical coordinate, in its own unit."}
        z: {use: metres, doc: Elevation in metres.}
        above_ground: {use: metres, doc: Metres above the ground there.}
places:
  label: places or file
  any:
    - {type: list, min_items: 2, max_items: 10000, item: {use: place}}
    - {type: path}
brushes:
  label: brushes
  type: list
  max_items: 64
  item:
    any:
      - {type: choice, of: [bristle, flat, round, knife, dry, wash, pen, dot, leaves, needles, frond, blades, twigs, spire, crown, petals, sweep, turf, woods, billow, wisp, hatch]}
      - {type: path}
      - keys:
          image: {type: path, required: true, doc: The stroke's shape.}
          layer: {use: layer}
          bands: {use: bands}
          white: {use: white}
          alpha: {use: alpha}
          normal: {type: path, doc: "A normal map of its relief, with green up."}
          height: {type: path, doc: "A height map of its relief, with white high."}
keyframes:
  keys:
    interpolation: {use: interpolation, default: smooth, doc: How the value moves between keys.}
    keys: {type: list, required: true, min_items: 1, doc: A frame and a value for each key.}
kind:
  label: kind
  any:
    - {type: choice, of: [fir, spruce, pine, oak, birch, cherry, poplar, cypress, palm, acacia, kapok, snag, shrub, juniper, sagebrush, heather, grass, dry_grass, fern, reeds, daisy, poppy, lupine, buttercup, boulder, stone]}
    - {type: path}
mix:
  animated: false
  type: list
  max_items: 8
  item:
    any:
      - {use: kind, means_key: kind}
      - keys:
          kind: {use: kind, required: true, doc: A built-in kind or a plant file.}
          share: {type: number, min: 0, max: 1000, default: 1, doc: Its weight against the others.}
          heights: {use: pair, default: [-100, 100], doc: "Where it thrives, as shares of `style.palette.heights`."}
dabs:
  optional: true
  doc: Strokes of one size on the picture that are scattered over each mark, such as dots or hatching.
  keys:
    spacing: {type: number, min: 0.002, max: 0.25, default: 0.009, doc: "Between dabs, as a share of the frame's height."}
    length: {type: number, min: 0.1, max: 12, default: 1.2, doc: In spacings.}
    width: {type: number, min: 0.02, max: 6, default: 1, doc: In spacings.}
    angle: {use: degrees, default: 0, doc: Turns them anticlockwise from their mark's direction.}
    color: {type: color, doc: "One color for all, as for pen hatching."}
    darker_than: {use: share, default: 1, doc: "Paints only where the lightness is below this, more densely the darker it is."}
    brushes: {use: brushes, default: [dot], min_items: 1, doc: Each dab picks one.}
