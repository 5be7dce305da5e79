#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/globe.hpp"
#include "core/math.hpp"
#include "paint/stroke_layers.hpp"
#include "shared/lattice.h"

namespace pleinair {

/// kTileCells squared cells of a grid whose cells are 2^level units wide.
struct Tile {
  int level = 0;
  std::int64_t x = 0;
  std::int64_t y = 0;
  /// For strokes: their layer, and the fewest cells of this tile by which any two need be apart.
  int layer = 0;
  float densest = 0;
  /// Of a surface that one grid cannot cover.
  int chart = 0;

  [[nodiscard]] double side() const { return kTileCells * pow2(level); }
  [[nodiscard]] glm::dvec2 corner() const { return glm::dvec2(x, y) * side(); }
  [[nodiscard]] Tile child(int index) const {
    return {level - 1, 2 * x + index % 2, 2 * y + index / 2, layer, 0, chart};
  }
};

/// One of the eight far-to-near walks over a grid.
struct ScanOrder {
  /// Whole rows are painted one after another along this axis: 0 is x and 1 is y.
  int outer_axis = 1;
  /// +1 where the walk runs toward greater coordinates.
  int outer_step = -1;
  int inner_step = -1;
};

/// All of a lattice's strokes in the order that they are painted.
struct StrokeSequence {
  /// Each is a tile's index times kTileCells, plus one of its rows, or one of its passes if `layered`.
  std::vector<std::uint32_t> runs = {};
  bool layered = false;
  /// For each chart.
  std::array<ScanOrder, kCharts> scans = {};
  /// Its share of the picture, below 1 while two orders cross-fade.
  double weight = 1;
};

/// The strokes that a subject may want on a surface. The GPU decides stroke by stroke, so a tile listed in vain changes
/// nothing, while one left out would pop.
struct LatticePlan {
  std::vector<StrokeLayer> layers = {};
  /// Added to each layer's index to choose its points.
  int salt = 0;
  /// Shaders get a point of the grid as (point - origin) * scale, with the origin of its chart.
  std::array<glm::dvec2, kCharts> origins = {};
  glm::dvec2 scale{1};
  std::vector<Tile> tiles = {};
  std::vector<StrokeSequence> sequences = {};
};

}  // namespace pleinair
