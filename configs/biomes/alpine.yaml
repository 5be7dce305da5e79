# Firs and meadows under rock and snow, in the style's own colors.
version: 2
plants:
  trees:
    mix:
      - {kind: fir, share: 4}
      - {kind: spruce, share: 4, heights: [0.15, 100]}
      - {kind: pine, share: 0.4, heights: [-100, 0.3]}
      - {kind: oak, share: 1.2, heights: [-100, 0.12]}
      - {kind: birch, share: 1.1, heights: [-100, 0.3]}
      - {kind: snag, share: 0.06}
  scrub: {mix: [{kind: shrub, share: 2, heights: [-100, 0.4]}, {kind: heather, heights: [0.25, 100]}]}
  grass: {mix: [{kind: grass, share: 5}, {kind: dry_grass, share: 0.5}, {kind: fern, share: 0.12}]}
  flowers: {mix: [daisy, lupine, buttercup]}
  reeds: {mix: [reeds]}
  boulders: {mix: [boulder]}
  scree: {mix: [stone]}
seasons:
  blossom: {ground: "#88ac58", woods: "#78a044", amount: 0.4, snow: 0.3}
  autumn: {ground: "#bc9448", woods: "#a87c30", amount: 0.62, snow: 0.22}
  snow: {ground: "#a08c64", amount: 0.7, snow: 1}
