keys:
  version: {use: version}
  latitude: {type: number, min: -90, max: 90, doc: "Gives the tree and snow lines where the DEM has no latitude. Without it, they are shares of the relief there."}
  palette:
    doc: "As `style.palette`. These win over a preset's, and a scene's own win over these."
    keys:
      heights: {type: choice, of: [auto, relief], doc: "With `relief`, the ramp spans the land's own heights."}
      ramp:
        type: list
        min_items: 1
        max_items: 8
        doc: Open ground by height.
        item:
          keys:
            at: {type: number, min: -10, max: 10, required: true, doc: A share of `heights`.}
            color: {type: color, required: true, doc: The color there.}
      sunny_color: {type: color, doc: The color that open ground turns on warm slopes.}
      sunny_amount: {use: share, doc: How far it turns.}
  materials:
    doc: "As `style.materials`, and ranked as `palette` is."
    keys:
      forest: &material
        doc: One material.
        keys: &material_keys
          color: {type: color, doc: Its color.}
          second_color: {type: color, doc: The color of its patches.}
          slopes: {use: pair, doc: "The slopes that it lies on, in degrees."}
          amount: {use: share, doc: How much of that ground it covers.}
      ground:
        doc: Open ground.
        keys:
          sweeps: {type: number, min: 0, max: 2, doc: Level bands of lusher and drier growth.}
          fields: {use: share, doc: A patchwork of crops and hedges.}
          sand: {type: number, min: 0, max: 2, doc: "Long, curved ridges."}
      rock:
        doc: Cliffs and scree.
        keys:
          <<: *material_keys
          strata: {type: number, min: 0, max: 2, doc: Level beds of its two colors.}
      snow: *material
  plants:
    doc: What grows and lies there.
    keys:
      trees: &group
        doc: One group of kinds.
        keys:
          amount: {type: number, min: 0, max: 4, default: 1, needs: mix, doc: "Multiplies the scene's density."}
          mix: {use: mix, default: [], doc: The kinds.}
      scrub: *group
      grass: *group
      flowers: *group
      reeds: *group
      boulders: *group
      scree: *group
  seasons:
    doc: How the land changes over the year. Each plant's file says how that plant does.
    keys:
      blossom: &season
        doc: In that season.
        keys:
          ground: {type: color, doc: The color that open ground turns toward.}
          woods: {type: color, doc: The color that the forest's patches turn toward.}
          amount: {use: share, default: 0.5, needs: ground or woods, doc: How far.}
          snow: {use: share, default: 0, doc: "How far fresh snow comes down, from above the highest ground to below the lowest."}
      summer: *season
      autumn: *season
      snow: *season
