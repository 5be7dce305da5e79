# Moss, heather and stones, with a few low trees in shelter.
version: 2
latitude: 67
palette:
  ramp: [{at: 0.3, color: "#848c54"}, {at: 0.45, color: "#968a5c"}, {at: 0.6, color: "#8c8478"}]
  sunny_color: "#ac8450"
materials:
  forest: {color: "#44583c", second_color: "#6c7444", amount: 0.2}
plants:
  trees: {amount: 0.4, mix: [spruce, {kind: juniper, share: 2}]}
  scrub: {amount: 2.5, mix: [heather]}
  grass: {amount: 0.6, mix: [{kind: grass, share: 2}, dry_grass]}
  flowers: {amount: 0.6, mix: [daisy]}
  reeds: {amount: 0.4, mix: [reeds]}
  boulders: {amount: 2, mix: [boulder]}
  scree: {amount: 1.5, mix: [stone]}
seasons:
  blossom: {snow: 0.5}
  autumn: {ground: "#b0643c", amount: 0.55, snow: 0.35}
  snow: {snow: 1}
