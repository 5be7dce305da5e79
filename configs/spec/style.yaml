animated: true
keys:
  version: {use: version}
  preset: {type: text, default: oil, fingerprint: false, doc: "A built-in preset, or the path of a style file. Keys beside it override it; a list replaces the preset's list."}
  order: {type: choice, of: [scan, layered], default: scan, needs: no /picture, doc: "`scan` paints far to near, so strokes overlap like shingles. `layered` keeps a fixed order, shows whole strokes and never repaints on a turn."}
  seed: {type: integer, min: 0, max: 2147483647, default: 0, doc: Another number gives other strokes and clouds.}
  brushes: {use: brushes, default: [], doc: Replaces every brush on the land. Each stroke picks one.}
  hold: {type: integer, min: 1, max: 1000, default: 1, doc: 2 animates on twos and 3 on threes.}
  boil:
    keys_need: amount above 0
    doc: Lets strokes wander as if each picture were painted anew.
    keys:
      amount: {type: number, min: 0, max: 2, default: 0, doc: "The farthest that a stroke strays, in spacings."}
      every: {type: integer, min: 1, max: 1000, default: 2, doc: Frames between moves.}
  strokes:
    doc: What all strokes share.
    keys:
      size: {type: number, min: 0.05, max: 8, default: 1, doc: Multiplies the spacing and size of every layer.}
      direction: {use: direction, default: slope, needs: layers, doc: "Along the slope, across it, or at `angle` on the screen."}
      angle: {use: degrees, default: 0, needs: layers, doc: "Turns each stroke anticlockwise. With `fixed`, 0 is level."}
      curve: {use: share, default: 1, doc: How far strokes bend to follow the land.}
      foreshortening: {use: share, default: 0.6, needs: [layers, no /picture], doc: How far strokes narrow on ground seen at a grazing angle.}
      recession: {use: share, default: 0.6, needs: [layers, no /picture], doc: How far strokes on the land shrink and flatten as the haze takes them.}
      streaks: {type: number, min: 0, max: 4, default: 1, doc: The contrast between the two colors that a brush carries.}
      ragged: {type: number, min: 0, max: 0.02, default: 0.005, needs: [layers, no /picture], doc: "The most by which a stroke that is cut to a ridge stands above it, as a share of the frame's height."}
      fade: {use: share, default: 0.22, needs: no /picture, doc: The share of a doubling of distance over which a stroke fades. 0 makes strokes pop.}
      zone_blend: {type: number, min: 0, max: 22.5, default: 2, needs: order is scan, doc: "Degrees of heading, on each side of a zone border, over which two scan orders cross-fade. 0 switches at once."}
      jitter:
        doc: Fixed differences between strokes.
        keys:
          position: {use: share, default: 1, doc: 0 is a plain lattice.}
          size: {use: share, default: 0.3, doc: As a share of the size.}
          angle: {type: number, min: 0, max: 180, default: 12, doc: In degrees.}
          value: {use: share, default: 0.12, doc: Lighter and darker.}
          hue: {use: share, default: 0.12, doc: "Warmer, cooler, greener and pinker."}
  layers:
    type: list
    max_items: 5
    needs: no /picture or no picture.layers
    doc: The passes over the land or a picture, first to last.
    default:
      - {spacing: 0.034, length: 3.1, width: 1.3, brushes: [flat, bristle]}
      - {spacing: 0.017, length: 2.9, width: 1.1, detail: 0.5, overhang: 0.5, brushes: [bristle, flat, knife]}
      - {spacing: 0.008, length: 3, width: 1, detail: 1.5, overhang: 1, brushes: [round, knife]}
    item:
      keys:
        <<: &layer
          spacing: {type: number, min: 0.001, max: 0.25, default: 0.0167, doc: "Between strokes, as a share of the frame's height."}
          length: {type: number, min: 0.1, max: 12, default: 3.2, doc: In spacings.}
          width: {type: number, min: 0.02, max: 6, default: 1.3, doc: In spacings.}
          opacity: {use: share, default: 1, doc: Of each stroke.}
          detail: {type: number, min: 0, max: 4, default: 0, doc: "0 paints everywhere. More keeps the layer to edges and small forms."}
          brushes: {use: brushes, default: [bristle], min_items: 1, doc: Each stroke picks one.}
          angle: {use: degrees, default: 0, doc: Turns this layer's strokes anticlockwise.}
          color: {type: color, doc: "One color for the whole layer, as for pen hatching."}
          darker_than: {use: share, default: 1, doc: "Paints only where the lightness is below this, more densely the darker it is."}
        brushes: {use: brushes, default: [bristle], min_items: 1, needs: no style.brushes, doc: Each stroke picks one.}
        direction: {use: direction, doc: Wins over the style's and the materials' directions.}
        overhang: {use: share, default: 0, doc: The opacity of a stroke where it reaches past a ridge. At 0 it is cut to the land's outline.}
  sky_layers:
    needs: [sky, no sky.image]
    type: list
    max_items: 3
    doc: The passes over a painted sky.
    default:
      - {spacing: 0.05, length: 3.5, width: 0.95, opacity: 0.85, brushes: [bristle, dry]}
      - {spacing: 0.017, length: 3.2, width: 1.2, detail: 1.2, brushes: [bristle, round]}
    item:
      keys:
        <<: *layer
  sky_lights:
    needs: [hours, sky, no sky.image]
    doc: The sun, the moon and the stars.
    keys:
      brushes: {use: brushes, default: [dot], min_items: 1, doc: Each stroke picks one.}
  clouds:
    needs: [sky, no sky.image, sky.clouds.form is world or sky.clouds.streaks above 0 or sky.clouds.overcast above 0 or sky.clouds.fog above 0 or sky.clouds.placed]
    doc: How clouds that stand in the world are painted.
    keys:
      size: {type: number, min: 0.004, max: 0.1, default: 0.011, doc: "Of the smallest marks, as a share of the frame's height."}
      opacity: {use: share, default: 1, doc: Of each mark.}
      variety: {type: number, min: 0, max: 4, default: 0.5, doc: Multiplies the jitter of their color.}
      grouping: {use: share, default: 0.5, doc: "0 shades a cloud smoothly, and 1 in three flat tones."}
      outline: {type: number, min: 0, max: 4, default: 0, doc: "The width of a line around each heap, in widths of `ink`'s pen."}
      dabs: {use: dabs}
      billows: {doc: "The rounded parts.", keys: {brushes: {use: brushes, default: [billow], min_items: 1, doc: Each mark picks one.}}}
      wisps: {doc: "Bases, sheets, streaks and fog.", keys: {brushes: {use: brushes, default: [wisp], min_items: 1, doc: Each mark picks one.}}}
  underpainting:
    needs: terrain
    doc: The smooth coat beneath the strokes.
    keys:
      opacity: {use: share, default: 1, doc: At 0 the sky shows between strokes.}
      detail: {type: number, min: 30, max: 1000, default: 85, doc: "Mesh cells to a frame's height, or more through a wide lens. More gives finer outlines and ink."}
      tint: {type: color, default: "#8a5a44", needs: [opacity above 0, tint_amount above 0], doc: A ground color that shows between strokes.}
      tint_amount: {use: share, default: 0.08, needs: opacity above 0, doc: How much of it.}
  masses:
    default: {}
    needs: terrain
    doc: "Lays the land in as a few flat shapes with drawn edges: see [the painter's hand](hand.md). With `none`, the underpainting is smooth."
    any:
      - {use: none}
      - keys:
          simplicity: {use: share, default: 0.6, doc: How far small shapes merge into large ones.}
          lost_edges: {use: share, default: 0.3, doc: How much of the shapes' edges is blended away.}
          mottle: {type: number, min: 0, max: 3, default: 0.6, doc: Warmer and cooler passages within a shape.}
          restraint: {use: share, default: 1, needs: layers, doc: How far a stroke that crosses a shape's edge turns into a glaze that lets it show.}
          whites: {use: share, default: 0, doc: Slivers of bare paper that are left between the shapes and on their lights.}
          darks:
            optional: true
            doc: Shapes that are dark enough take one color, as a brush of ink gives it.
            keys:
              color: {type: color, required: true, doc: That color.}
              darker_than: {use: share, default: 0.4, doc: The lightness below which they do.}
              hatched_below: {use: share, default: 0, doc: "Lighter shapes, up to this lightness, are hatched in that color."}
              spacing: {type: number, min: 0.002, max: 0.05, default: 0.006, needs: hatched_below above 0, doc: "Between the lines, as a share of the frame's height."}
  palette:
    needs: terrain or /models or /picture or /drawings.repaint is true
    doc: The ground's own colors.
    keys:
      heights: {any: [{type: choice, of: [auto, relief]}, {use: pair}], default: auto, needs: no /picture, doc: "The elevations, in metres, that 0 and 1 stand for in `ramp` and `materials`. `relief` starts at the lowest land and spans its relief, but at least 1,800 m. `auto` spans 3,200 m with the biome's tree line at 0.42, or is `relief` where there is none."}
      ramp:
        type: list
        min_items: 1
        max_items: 8
        needs: no /picture
        doc: Open ground by height.
        default: [{at: 0, color: "#789446"}, {at: 0.22, color: "#939c4e"}, {at: 0.42, color: "#a5965c"}, {at: 0.56, color: "#978574"}]
        item:
          keys:
            at: {type: number, min: -10, max: 10, required: true, doc: A share of `heights`.}
            color: {type: color, required: true, doc: The color there.}
      variation: {type: number, min: 0, max: 3, default: 1, needs: no /picture, doc: "Patchiness of color and of the materials' borders."}
      sunny_azimuth: {use: degrees, default: 180, needs: no /picture, doc: The way that warm and dry slopes face.}
      sunny_color: {type: color, default: "#c79b55", needs: [sunny_amount above 0, no /picture], doc: The color that open ground turns on them.}
      sunny_amount: {use: share, default: 0.4, needs: no /picture, doc: How far it turns.}
      photo: {use: share, default: 1, needs: terrain.color or terrain.classes, doc: How much `terrain.color` and class colors replace the palette.}
      photo_brightness: {type: number, min: 0, max: 10, default: 1.5, needs: [terrain.color or terrain.classes, photo above 0], doc: "Multiplies those colors, since a photo of the ground already holds its own shade."}
      pigments: {type: list, max_items: 12, item: {type: color}, default: [], needs: pigment_amount above 0, doc: A limited palette that strokes are drawn toward.}
      pigment_amount: {use: share, default: 0.6, needs: pigments or picture.colors above 0, doc: How far.}
      saturation: {type: number, min: 0, max: 4, default: 1, doc: Of all paint.}
  materials:
    needs: terrain
    doc: What covers the ground. Later ones lie over earlier ones.
    keys:
      ground:
        needs: masses
        doc: Open ground.
        keys:
          sweeps: {type: number, min: 0, max: 2, default: 1, doc: Level bands of lusher and drier growth.}
          fields: {use: share, default: 0, doc: A patchwork of crops and hedges on gentle slopes.}
          sand: {type: number, min: 0, max: 2, default: 0, doc: "Long, curved ridges, as the wind leaves them."}
      forest:
        keys_need: amount above 0 or terrain.classes
        doc: Woods.
        keys:
          color: {type: color, default: "#2b4f3c", doc: &color Its color.}
          second_color: {type: color, default: "#566c38", doc: &second The color of its patches.}
          heights: {use: pair, default: [-1, 0.42], doc: &heights "Where it lies, as shares of `palette.heights`."}
          slopes: {use: pair, default: [3, 50], doc: &slopes "The slopes that it lies on, in degrees."}
          aspect: {type: number, min: -1, max: 1, default: 0, doc: &aspect How far `heights` rises on sunny slopes.}
          amount: {use: share, default: 0.72, doc: &amount How much of that ground it covers.}
          <<: &handling
            brushes: {use: brushes, default: [], needs: no style.brushes, doc: Instead of the layers' brushes.}
            size: {type: number, min: 0.1, max: 2, default: 1, doc: Multiplies the size of its strokes.}
            stretch: {type: number, min: 0.25, max: 4, default: 1, doc: Makes them longer and thinner.}
            direction: {use: direction, doc: Instead of `strokes.direction`.}
            angle: {use: degrees, doc: Instead of `strokes.angle`.}
      rock:
        keys_need: amount above 0 or terrain.classes
        doc: Cliffs and scree.
        keys:
          color: {type: color, default: "#7f777c", doc: *color}
          second_color: {type: color, default: "#ae9678", doc: *second}
          heights: {use: pair, default: [-1, 10], doc: *heights}
          slopes: {use: pair, default: [36, 120], doc: *slopes}
          aspect: {type: number, min: -1, max: 1, default: 0, doc: *aspect}
          amount: {use: share, default: 1, doc: *amount}
          planes: {type: number, min: 0, max: 2, default: 1, needs: masses, doc: How far its faces are broken into angular planes.}
          strata: {type: number, min: 0, max: 2, default: 0.35, needs: masses, doc: Level beds of its two colors.}
          cracks: {type: number, min: 0, max: 2, default: 0.8, needs: masses, doc: Dark lines between its planes.}
          <<: *handling
      snow:
        keys_need: amount above 0 or terrain.classes
        doc: Snow and ice.
        keys:
          color: {type: color, default: "#fdfbf6", doc: *color}
          second_color: {type: color, default: "#f4f6fa", doc: *second}
          heights: {use: pair, default: [0.56, 10], doc: *heights}
          slopes: {use: pair, default: [-30, 46], doc: *slopes}
          aspect: {type: number, min: -1, max: 1, default: 0.06, doc: *aspect}
          amount: {use: share, default: 1, doc: *amount}
          gullies: {type: number, min: 0, max: 2, default: 1, needs: masses, doc: How far it runs down the slopes in tapering streaks.}
          <<: *handling
      water:
        needs: terrain.water.level or terrain.water.mask or terrain.water.find is true or terrain.classes or terrain.voids is sea
        doc: Where `terrain.water` or a class says so. Its strokes are level unless `direction` is given.
        keys:
          color: {type: color, default: "#35678a", doc: *color}
          second_color: {type: color, default: "#4c8a9c", doc: *second}
          reflection: {use: share, default: 0.7, doc: How much it mirrors. It mirrors most at a grazing angle.}
          mirrors: {type: choice, of: [world, sky], default: world, doc: "`sky` is plain water, which mirrors only the clear sky's color."}
          ripples: {type: number, min: 0, max: 4, default: 0.6, needs: mirrors is world, doc: "How far they break the reflection in still air. Wind adds to them, and 0 is glass in any wind."}
          depth: {use: share, default: 0.6, needs: mirrors is world, doc: "How much darker deep water is. The shallows take `second_color`."}
          shoreline: {type: number, min: 0, max: 2, default: 1, needs: mirrors is world, doc: Multiplies the width of the line along the shore. 0 draws none.}
          <<: *handling
  light:
    needs: no /picture
    doc: How the sun lights the ground.
    keys:
      color: {type: color, default: "#ffe8c2", needs: intensity above 0, doc: Sunlight.}
      intensity: {type: number, min: 0, max: 10, default: 1.35, doc: Multiplies it.}
      shade_color: {type: color, default: "#869ccf", needs: shade_intensity above 0, doc: The light that fills the shade.}
      shade_intensity: {type: number, min: 0, max: 10, default: 0.9, doc: Multiplies it.}
      shadows: {use: share, default: 1, doc: The strength of cast shadows.}
      softness: {type: number, min: 0.1, max: 45, default: 3, needs: shadows above 0, doc: "Of a shadow's edge, in degrees."}
      occlusion: {type: number, min: 0, max: 3, default: 1, doc: Darkens valleys.}
      modelling: {type: number, min: 0, max: 10, default: 1.3, doc: "Steepens slopes for the light alone, so that gentle land reads."}
      roughness: {type: number, min: 0, max: 3, default: 0.6, doc: Invented bumps that catch the light where the DEM has no more detail.}
      value_groups: {type: integer, min: 2, max: 8, default: 3, needs: grouping above 0, doc: The steps into which the light is grouped.}
      grouping: {use: share, default: 0.5, doc: 0 is a smooth gradation and 1 flat steps.}
  medium:
    doc: The paint and what it lies on.
    keys:
      paper: {type: color, default: "#f1e9d8", needs: bare above 0 or wash above 0 or terrain.edge is canvas or picture.over is canvas, doc: The color of bare paper or canvas.}
      bare: {use: share, default: 0, doc: "Turns paint to `paper`. At 1 only ink and layers with their own `color` show."}
      wash: {use: share, default: 0, doc: "Thins the paint, so that the paper makes the lights."}
      flow: {use: share, default: 0, doc: How far like colors run together into one wash.}
      dried_edge: {type: number, min: 0, max: 3, default: 0, doc: "Pigment that gathers at the rim of a whole shape, however many strokes made it."}
      edge_darkening: {type: number, animated: false, min: 0, max: 3, default: 0, doc: Pigment that gathers at a stroke's rim.}
      grain: {type: choice, of: [canvas, paper], default: canvas, needs: grain_amount above 0 or granulation above 0, doc: "The tooth of the surface. Each stroke carries its own patch, so the grain moves with the land."}
      grain_size: {type: number, min: 0.001, max: 0.05, default: 0.004, needs: grain_amount above 0 or granulation above 0, doc: As a share of the frame's height.}
      grain_amount: {use: share, default: 0, doc: How much the tooth breaks up thin paint and shows in the relief.}
      granulation: {type: number, min: 0, max: 3, default: 0, doc: Pigment that settles in the tooth.}
  relief:
    keys_need: strength above 0
    doc: Impasto, lit by a lamp in front of the picture.
    keys:
      strength: {type: number, min: 0, max: 4, default: 0.45, doc: 0 leaves the picture unlit. It does not change the `paint_normal` AOV.}
      specular: {type: number, min: 0, max: 4, default: 0.12, doc: The gloss of the paint.}
      shininess: {type: number, min: 1, max: 500, default: 24, needs: specular above 0, doc: The Phong exponent.}
      light: {type: choice, of: [directional, spot], default: directional, doc: The kind of lamp.}
      angle: {use: degrees, default: 125, doc: "Where it stands: degrees anticlockwise from the picture's right."}
      elevation: {type: number, min: 5, max: 90, default: 42, doc: Degrees above the canvas.}
      distance: {type: number, min: 0.1, max: 100, default: 1.6, needs: light is spot, doc: "Of a spot from its target, in frame heights."}
      target: {type: list, label: "[x, y]", min_items: 2, max_items: 2, item: {type: number, min: -10, max: 10}, default: [0, 0], needs: light is spot, doc: "Where a spot points, in frame heights from the middle."}
      cone: {type: number, min: 1, max: 179, default: 70, needs: light is spot, doc: The width of a spot's beam in degrees.}
  ink:
    needs: terrain or /models or /picture or /drawings.repaint is true
    keys_need: opacity above 0
    doc: "Lines on the land's outlines and crests, and on a picture's strong and weak edges."
    keys:
      opacity: {use: share, default: 0, doc: 0 draws none.}
      color: {type: color, default: "#231c1a", doc: The ink.}
      width: {type: number, min: 0.0001, max: 0.02, default: 0.0028, doc: As a share of the frame's height.}
      taper: {use: share, default: 0.7, doc: How much a line thins where its ridge hides less and in the haze.}
      broken: {use: share, default: 0, doc: 0 is a solid line. More lifts the pen more often.}
      silhouettes: {use: share, default: 1, doc: The weight of outlines.}
      ridges: {use: share, default: 0.5, doc: The weight of crest lines.}
  picture:
    needs: /picture or /drawings.repaint is true
    doc: "How a picture is [repainted](repainting.md)."
    keys:
      over: {type: choice, of: [masses, canvas, original, oil], default: masses, doc: "What the strokes are painted over: the picture as flat shapes, blank canvas, the picture itself, or the oil filter's result."}
      simplicity: {use: share, default: 0.5, doc: How far small shapes merge into large ones.}
      detail: {type: number, min: 0, max: 10, default: 1, doc: Multiplies the contrast that detail layers see. More gives more small strokes.}
      edge: {type: number, min: 0.01, max: 4, default: 0.14, doc: "The change of color that stops a stroke, where black to white is 1."}
      variety: {type: number, min: 0, max: 4, default: 0.6, doc: Multiplies the jitter of the strokes' color.}
      lift: {use: share, default: 0.45, doc: "How far blacks are lifted toward `light.shade_color`. 0 keeps them."}
      finest: {type: number, animated: false, min: 0.002, max: 0.25, default: 0.0042, needs: no layers, doc: "The style's last layer is repeated, ever finer, down to this spacing."}
      layers:
        type: list
        max_items: 8
        doc: Instead of the style's `layers`. An empty list paints no strokes.
        item:
          keys:
            <<: *layer
            direction: {use: direction, doc: "`fixed` keeps to `angle`. The other two follow the picture's forms."}
      colors: {type: integer, animated: false, min: 0, max: 12, default: 0, doc: "Takes this many pigments from the picture, in place of `palette.pigments`."}
      oil:
        needs: over is oil
        doc: The oil filter.
        keys:
          radius: {type: integer, min: 1, max: 32, default: 5, doc: "In pixels of the frame, or of the picture if that has fewer."}
          passes: {type: integer, min: 1, max: 8, default: 1, doc: How often it is applied.}
          tones: {type: integer, min: 2, max: 64, default: 40, doc: The steps of lightness that it counts.}
      life: {type: integer, animated: false, min: 2, max: 96, default: 24, doc: "The frames after which a stroke that rides with a sequence has given way to a new one."}
  particles:
    needs: /particles
    doc: The brushes of each type of particle.
    keys:
      shadows: {doc: Under stones., keys: {brushes: {use: brushes, default: [round], min_items: 1, doc: Each mark picks one.}}}
      stones: {doc: Their faces., keys: {brushes: {use: brushes, default: [flat, bristle], min_items: 1, doc: Each mark picks one.}}}
      snow: {doc: One mark a flake., keys: {brushes: {use: brushes, default: [dot], min_items: 1, doc: Each mark picks one.}}}
      rain: {doc: One streak a drop., keys: {brushes: {use: brushes, default: [pen], min_items: 1, doc: Each mark picks one.}}}
      leaves: {doc: One mark a leaf., keys: {brushes: {use: brushes, default: [round], min_items: 1, doc: Each mark picks one.}}}
  models:
    needs: /models
    doc: How models are painted.
    keys:
      size: {type: number, min: 0.004, max: 0.1, default: 0.012, doc: "The spacing of their strokes, as a share of the frame's height."}
      variety: {type: number, min: 0, max: 4, default: 0.8, doc: Multiplies the jitter of their color.}
      weathering: {type: number, min: 0, max: 3, default: 1, doc: "Dulls their colors, and lays warmer and cooler patches over them."}
      edge:
        doc: Strokes on the edges of its colors and faces, which soften them.
        keys:
          length: {type: number, min: 0.1, max: 6, default: 1.5, doc: In spacings.}
          width: {type: number, min: 0.02, max: 3, default: 0.4, doc: In spacings.}
          opacity: {use: share, default: 0.55, doc: Of each stroke.}
          color: {type: color, doc: "One color for all, as for pen hatching."}
          darker_than: {use: share, default: 1, doc: Paints only where the lightness is below this.}
          brushes: {use: brushes, default: [round], min_items: 1, doc: Each stroke picks one.}
      filling:
        doc: Strokes on the plain parts between.
        keys:
          length: {type: number, min: 0.1, max: 6, default: 2.8, doc: In spacings.}
          width: {type: number, min: 0.02, max: 3, default: 1.4, doc: In spacings.}
          opacity: {use: share, default: 0.9, doc: Of each stroke.}
          color: {type: color, doc: "One color for all, as for pen hatching."}
          darker_than: {use: share, default: 1, doc: Paints only where the lightness is below this.}
          brushes: {use: brushes, default: [flat, bristle], min_items: 1, doc: Each stroke picks one.}
      feature:
        doc: Strokes beside the edges, which run along them.
        keys:
          length: {type: number, min: 0.1, max: 6, default: 2.2, doc: In spacings.}
          width: {type: number, min: 0.02, max: 3, default: 0.6, doc: In spacings.}
          opacity: {use: share, default: 0.9, doc: Of each stroke.}
          color: {type: color, doc: "One color for all, as for pen hatching."}
          darker_than: {use: share, default: 1, doc: Paints only where the lightness is below this.}
          brushes: {use: brushes, default: [flat], min_items: 1, doc: Each stroke picks one.}
  plants:
    default: {}
    needs: nature
    doc: How trees, grass and rocks are painted. With `none`, the style leaves them out.
    any:
      - {use: none}
      - keys:
          size: {type: number, min: 0.004, max: 0.1, default: 0.01, doc: "Of the smallest marks on a distant plant, as a share of the frame's height. Nearer plants get larger ones."}
          opacity: {use: share, default: 1, doc: Of each mark.}
          variety: {type: number, min: 0, max: 4, default: 0.7, doc: Multiplies the jitter of their color.}
          harmony: {use: share, default: 0.25, doc: How far foliage takes the forest's color and stone the rock's.}
          contrast: {type: number, min: 0, max: 2, default: 1, doc: Between the dark inside of a crown and its sunlit tips.}
          outline: {type: number, min: 0, max: 4, default: 0, doc: "The width of a line around each plant, in widths of `ink`'s pen."}
          darks:
            optional: true
            doc: Marks that are dark enough take one color, as a brush of ink gives it.
            keys:
              color: {type: color, required: true, doc: That color.}
              darker_than: {use: share, default: 0.4, doc: The lightness below which they do.}
          dabs: {use: dabs}
          leaves: {doc: "Broad leaves.", keys: {brushes: {use: brushes, default: [leaves], min_items: 1, doc: Each mark picks one.}}}
          needles: {doc: "The boughs of conifers.", keys: {brushes: {use: brushes, default: [needles], min_items: 1, doc: Each mark picks one.}}}
          fronds: {doc: "Palms and ferns.", keys: {brushes: {use: brushes, default: [frond], min_items: 1, doc: Each mark picks one.}}}
          blades: {doc: "Grass and reeds.", keys: {brushes: {use: brushes, default: [blades], min_items: 1, doc: Each mark picks one.}}}
          stone: {doc: "The faces of rocks.", keys: {brushes: {use: brushes, default: [flat], min_items: 1, doc: Each mark picks one.}}}
          wood: {doc: "Trunks and limbs.", keys: {brushes: {use: brushes, default: [flat], min_items: 1, doc: Each mark picks one.}}}
          twigs: {doc: "Bare crowns.", keys: {brushes: {use: brushes, default: [twigs], min_items: 1, doc: Each mark picks one.}}}
          blooms: {doc: "Flowers and blossom.", keys: {brushes: {use: brushes, default: [petals], min_items: 1, doc: Each mark picks one.}}}
          spires: {doc: "Whole conifers, far off.", keys: {brushes: {use: brushes, default: [spire], min_items: 1, doc: Each mark picks one.}}}
          ground: {doc: "The calm ground under them.", keys: {brushes: {use: brushes, default: [], doc: Instead of the land's own.}}}
          turf: {doc: "Short grass on the nearest ground.", keys: {brushes: {use: brushes, default: [], doc: Instead of those of `ground`.}}}
          woods: {doc: "Woods too far off for single trees.", keys: {brushes: {use: brushes, default: [], doc: "Instead of the layers' brushes, unless `materials.forest` names its own brushes or direction."}}}
          crowns: {doc: "Whole broadleaves, far off.", keys: {brushes: {use: brushes, default: [crown], min_items: 1, doc: Each mark picks one.}}}
          shadows: {doc: "The shadow at a plant's foot.", keys: {brushes: {use: brushes, default: [dot], min_items: 1, doc: Each mark picks one.}}}
