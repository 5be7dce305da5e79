# Sand and red rock, with junipers and sagebrush.
version: 2
latitude: 28
palette:
  heights: relief
  ramp: [{at: 0, color: "#cca872"}, {at: 0.25, color: "#c48c5c"}, {at: 0.5, color: "#d4b488"}, {at: 0.8, color: "#b49c70"}]
  sunny_color: "#dca868"
materials:
  forest: {color: "#8c8858", second_color: "#ac9864", slopes: [-30, 30], amount: 0.42}
  rock: {color: "#b86c4c", second_color: "#dcac84", slopes: [22, 120], strata: 1.3}
  ground: {sand: 1, sweeps: 0.4}
plants:
  trees: {amount: 0.25, mix: [{kind: juniper, share: 6}, acacia, {kind: snag, share: 0.1}]}
  scrub: {amount: 3.5, mix: [sagebrush]}
  grass: {amount: 0.16, mix: [dry_grass]}
  flowers: {amount: 0.1, mix: [buttercup]}
  reeds: {mix: [reeds]}
  boulders: {amount: 1.8, mix: [boulder]}
  scree: {amount: 1.5, mix: [stone]}
seasons:
  blossom: {ground: "#a8ac68", amount: 0.25}
  snow: {snow: 0.45}
