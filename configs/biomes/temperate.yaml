# Lowland meadows with broadleaf woods.
version: 2
latitude: 38
materials:
  ground: {fields: 1}
  forest: {color: "#3a6238", second_color: "#5c7c38", slopes: [-30, 50], amount: 0.42}
plants:
  trees:
    mix:
      - {kind: oak, share: 6}
      - {kind: birch, share: 1.5}
      - {kind: poplar, share: 0.35}
      - {kind: cherry, share: 0.9}
      - {kind: pine, share: 0.6}
      - {kind: snag, share: 0.05}
  scrub: {mix: [shrub]}
  grass: {mix: [{kind: grass, share: 6}, {kind: dry_grass, share: 0.5}, {kind: fern, share: 0.12}]}
  flowers: {amount: 1.2, mix: [{kind: daisy, share: 1.5}, poppy, buttercup]}
  reeds: {mix: [reeds]}
  boulders: {amount: 0.4, mix: [boulder]}
  scree: {mix: [stone]}
seasons:
  blossom: {ground: "#88ac58", woods: "#a0bc58", amount: 0.5}
  autumn: {ground: "#b49848", woods: "#d0802c", amount: 0.7}
  snow: {ground: "#a08c64", woods: "#786454", amount: 0.8, snow: 1}
