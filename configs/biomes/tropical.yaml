# Rain forest and palms, green all year.
version: 2
latitude: 0
palette:
  ramp: [{at: 0, color: "#6ca040"}, {at: 0.3, color: "#88a448"}, {at: 0.46, color: "#9c9458"}, {at: 0.6, color: "#8c7c70"}]
  sunny_amount: 0.2
materials:
  forest: {color: "#245c3c", second_color: "#4c8434", slopes: [-30, 62], amount: 0.76}
  rock: {color: "#6c6664", second_color: "#94785c", slopes: [44, 120]}
plants:
  trees: {mix: [{kind: kapok, share: 3}, {kind: palm, share: 2.5, heights: [-100, 0]}]}
  scrub: {amount: 1.6, mix: [{kind: fern}, {kind: shrub}]}
  grass: {mix: [{kind: grass, share: 4}, fern]}
  flowers: {amount: 0.5, mix: [poppy, buttercup]}
  reeds: {mix: [reeds]}
  boulders: {amount: 0.5, mix: [boulder]}
  scree: {mix: [stone]}
