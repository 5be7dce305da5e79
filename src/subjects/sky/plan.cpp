#include "subjects/sky/plan.hpp"

#include "paint/lattice/stroke_order.hpp"
#include "subjects/stage.hpp"

namespace pleinair {
namespace {

/// A quadtree walk over the dome's map, for one layer.
struct SkyWalk {
  Frustum frustum;
  /// The radians between strokes in the picture's middle, as early as they come in.
  double angle;
  double corner_cosine;
  double rim;
  std::vector<Tile>& tiles;

  void visit(const Tile& tile) const {
    const Box box{{tile.corner(), 0}, {tile.corner() + tile.side(), 0}};
    const double nearest = glm::dot(box.nearest(), box.nearest());
    const double farthest = glm::dot(box.farthest(), box.farthest());
    const double cell = pow2(tile.level);
    if (nearest > rim * rim || glsl::dome_spacing(angle, nearest, corner_cosine) >= 2 * cell) return;
    const double radius = std::sqrt(2.0) * tile.side() / (1 + nearest);
    if (!frustum.touches(glsl::dome_direction(tile.corner() + tile.side() / 2), radius)) return;
    if (glsl::dome_spacing(angle, farthest, 1) * pow2(glsl::kStrokeLife) > cell) tiles.push_back(tile);
    for (int i = 0; i < 4; ++i) visit(tile.child(i));
  }
};

void select_sky_tiles(LatticePlan& strokes, View dome) {
  constexpr int kTopLevel = 10;
  dome.pose.view_height = 0;  // parallel rays would all meet one point of the sky
  // Over a round world it is fixed to the stars, as two halves.
  if (dome.station) dome.pose = dome.pose.turned(dome.station->axes);
  for (int chart = 0; chart < (dome.station ? kCharts : 1); ++chart) {
    int index = 0;
    for (const StrokeLayer& layer : strokes.layers) {
      const SkyWalk walk{Frustum(dome, layer.reach), layer.spacing * std::exp2(-layer.lead) / dome.pose.focal(),
                         dome.corner_cosine(layer.reach), dome.station ? 1 : glsl::kSkyRadius, strokes.tiles};
      for (int i = 0; i < 4; ++i) walk.visit({kTopLevel, i % 2 - 1, i / 2 - 1, index, 0, chart});
      ++index;
    }
    dome.pose = dome.pose.turned(glm::dmat3(-1, 0, 0, 0, 1, 0, 0, 0, -1));
  }
}

}  // namespace

SkyPlan plan_sky(const Moment& moment, bool bare_below) {
  const Setting style = moment.scene["style"];
  const Setting clouds = moment.scene["sky"]["clouds"];
  const std::vector<Setting> layers = moment.is_mirrored() ? std::vector<Setting>() : style["sky_layers"].items();
  precondition(layers.size() <= glsl::kMaxLayers, "a key table that allows no more layers than the shaders do");
  SkyPlan plan{.view = moment.view,
               .aloft = moment.look.rim.aloft > 0,
               .clear = !has_dome_clouds(clouds),
               .clouds = {.cloud_cover = clouds["cover"].real(),
                          .cloud_size = clouds["size"].real(),
                          .cloud_drift = clouds["drift"].real(),
                          .bare_below = bare_below ? 1.0F : 0.0F,
                          .stroked = layers.empty() ? 0.0F : 1.0F}};
  // Its layers are numbered on from the land's, which released scenes' strokes depend on.
  plan.strokes.salt = static_cast<int>(style["layers"].items().size());
  for (std::size_t i = 0; i < layers.size(); ++i)
    plan.handling.handling[i] = plan.strokes.layers.emplace_back(read_layer(layers[i], style, moment.brushes)).plain;
  reject_too_many_strokes(strokes_to_cover(plan.strokes.layers, moment.view.area()), style);

  select_sky_tiles(plan.strokes, moment.view);
  std::ranges::reverse(plan.strokes.sequences.emplace_back(layered_sequence(plan.strokes.tiles)).runs);
  return plan;
}

}  // namespace pleinair
