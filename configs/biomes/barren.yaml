# Dust and stones, where nothing grows and no snow falls.
version: 2
palette:
  heights: relief
  ramp: [{at: 0, color: "#8c8680"}, {at: 0.5, color: "#a0988c"}, {at: 1, color: "#b4aca0"}]
  sunny_color: "#b49c80"
materials:
  forest: {amount: 0}
  rock: {color: "#7c7878", second_color: "#9c9084", slopes: [28, 120]}
  snow: {amount: 0}
plants:
  boulders: {amount: 2.5, mix: [boulder]}
  scree: {amount: 2.5, mix: [stone]}
