#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <vector>

#include "plan/stroke_layers.hpp"
#include "plan/view.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// kTileCells squared cells of the lattice whose cells are 2^level samples wide.
struct Tile {
  int level = 0;
  std::int64_t x = 0;
  std::int64_t y = 0;
  /// For strokes: their layer, and the fewest cells of this tile by which any two need be apart.
  int layer = 0;
  float densest = 0;

  [[nodiscard]] double side() const { return kTileCells * pow2(level); }
  [[nodiscard]] glm::dvec2 corner() const { return glm::dvec2(x, y) * side(); }
  [[nodiscard]] Tile child(int index) const { return {level - 1, 2 * x + index % 2, 2 * y + index / 2, layer}; }
};

/// One of the eight far-to-near walks over a grid.
struct ScanOrder {
  /// Whole rows are painted one after another along this axis: 0 is x and 1 is y.
  int outer_axis = 1;
  /// +1 where the walk runs toward greater coordinates.
  int outer_step = -1;
  int inner_step = -1;
};

/// All of a frame's strokes in the order that they are painted.
struct StrokeSequence {
  /// Each is a tile's index times kTileCells, plus one of its rows, or one of its passes if `layered`.
  std::vector<std::uint32_t> runs;
  bool layered = false;
  ScanOrder scan;
  /// Its share of the picture, below 1 while two orders cross-fade.
  double weight = 1;
};

struct StrokePlan {
  std::vector<StrokeLayer> layers;
  std::vector<Tile> tiles;
  std::vector<StrokeSequence> sequences;
};

using BlockSet = std::map<BlockId, std::shared_ptr<const Block>>;

/// All that the CPU decides about one picture.
struct FramePlan {
  /// The moment at which the scene's keyframes are read.
  double time = 0;
  View view;
  std::vector<Tile> ground;
  StrokePlan land;
  /// Front to back, since the sky is painted under the land.
  StrokePlan sky;
  /// Every block that the picture reads, and all their ancestors.
  BlockSet blocks;
  /// The centre of the frustum's footprint, in samples. The GPU cache keeps what lies near it.
  glm::dvec2 reference_point{0};
};

/// A pure function of its arguments. It loads the blocks that it needs.
FramePlan plan_frame(const Scene& scene, const Terrain& terrain, const Pose& pose, double time);

}  // namespace pleinair
