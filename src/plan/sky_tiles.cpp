// The sky's strokes lie on a lattice too: over the dome's stereographic map, which has the zenith at its centre
// and the horizon at radius 1, and keeps cells square everywhere.
#include "plan/tile_selection.hpp"

namespace pleinair {
namespace {

struct SkyWalk {
  Frustum frustum;
  /// Times 1 + radius squared, these bound the distance between strokes on the map.
  double densest;
  double sparsest;
  std::vector<Tile>& tiles;

  void visit(const Tile& tile) const {
    const Box box{{tile.corner(), 0}, {tile.corner() + tile.side(), 0}};
    const double nearest = 1 + glm::dot(box.nearest(), box.nearest());
    const double farthest = 1 + glm::dot(box.farthest(), box.farthest());
    const glm::dvec2 middle = tile.corner() + tile.side() / 2;
    const double squared = glm::dot(middle, middle);
    const glm::dvec3 direction = glm::dvec3(2.0 * middle, 1 - squared) / (1 + squared);
    const double cell = pow2(tile.level);
    if (nearest > 1 + kSkyRadius * kSkyRadius || densest * nearest >= 2 * cell) return;
    if (!frustum.touches(direction, std::sqrt(2.0) * tile.side() / nearest)) return;
    if (sparsest * farthest * (1 << kStrokeLife) > cell) tiles.push_back(tile);
    for (int i = 0; i < 4; ++i) visit(tile.child(i));
  }
};

}  // namespace

void select_sky_tiles(FramePlan& plan) {
  constexpr int kTopLevel = 10;
  Pose dome = plan.view.pose;
  dome.view_height = 0;  // parallel rays would all meet one point of the sky
  int index = static_cast<int>(plan.land.layers.size());
  for (const StrokeLayer& layer : plan.sky.layers) {
    const double sparsest = layer.spacing * std::exp2(-layer.lead) / dome.focal() / 2;
    const double densest = sparsest * std::min(1.0, corner_cosine(plan.view, layer.reach) / kEvenCosine);
    const SkyWalk walk{Frustum(dome, plan.view.half_extent, layer.reach), densest, sparsest, plan.sky.tiles};
    for (int i = 0; i < 4; ++i) walk.visit({kTopLevel, i % 2 - 1, i / 2 - 1, index});
    ++index;
  }
}

}  // namespace pleinair
