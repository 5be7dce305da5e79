keys:
  version: {use: version}
  form: {type: choice, of: [conifer, lobed, palm, tuft, stone], required: true, doc: "Whorls of boughs on one stem, masses of leaves on limbs, fronds on a bare trunk, blades from the ground, or flat faces."}
  height: {type: list, label: "[least, most]", required: true, min_items: 2, max_items: 2, item: {type: number, min: 0.01, max: 120}, doc: In metres.}
  spread: {type: number, min: 0.03, max: 2, default: 0.3, doc: "Its radius, as a share of its height."}
  parts: {type: integer, min: 1, max: 40, default: 14, doc: "The number of whorls, masses, fronds, sprays of blades or faces."}
  crown_base: {type: number, min: 0, max: 0.9, default: 0.2, needs: form is conifer or form is lobed, doc: "Where the crown starts, as a share of the height."}
  taper: {type: number, min: -1, max: 1, default: 0.2, needs: form is lobed, doc: "Above 0 the crown narrows toward its top, and below 0 toward its base."}
  depth: {type: number, min: 0.2, max: 4, default: 0.7, needs: form is lobed, doc: "A mass's height over its width."}
  fullness: {type: number, min: 0.3, max: 1.5, default: 1, needs: form is lobed, doc: "Multiplies the size of the masses. With less, the sky shows between them."}
  droop: {type: number, min: -1, max: 1, default: 0, needs: form is conifer or form is lobed or form is palm, doc: "Above 0 the foliage hangs, and below 0 it sweeps up."}
  trunk: {type: number, min: 0, max: 0.2, default: 0.02, needs: form is conifer or form is lobed or form is palm, doc: "The trunk's radius, as a share of the height."}
  touch: {type: choice, of: [leaves, needles, fronds, blades, stone], default: leaves, doc: Which of `style.plants`' brushes paint it.}
  sway: {use: share, default: 0.07, doc: "How far a gale moves its top, as a share of its height."}
  color: {type: color, required: true, doc: Of its foliage or stone.}
  second_color: {type: color, doc: Each plant has a color between the two.}
  ground: {use: share, default: 0, doc: How far it takes the color of the ground that it stands on.}
  bark: {type: color, default: "#5a4a3e", doc: Of its trunk and twigs.}
  leaves: {use: share, default: 1, doc: The share of its foliage that is there. Twigs show in place of the rest.}
  blooms: {use: share, default: 0, doc: The share of its flowers that are open.}
  bloom_color: {type: color, default: "#fff8e8", doc: Of its flowers.}
  seasons:
    doc: What differs from the keys above.
    keys:
      blossom: &season
        doc: In that season.
        keys:
          color: {type: color, doc: Of its foliage.}
          second_color: {type: color, doc: Each plant has a color between the two.}
          leaves: {use: share, doc: The share of its foliage that is there.}
          blooms: {use: share, doc: The share of its flowers that are open.}
      summer: *season
      autumn: *season
      snow: *season
