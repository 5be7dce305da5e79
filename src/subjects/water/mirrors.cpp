#include "subjects/water/mirrors.hpp"

#include <map>

#include "core/precondition.hpp"
#include "terrain/planet/planet.hpp"

namespace pleinair {
namespace {

/// Water that touches the DEM's border goes on past it, to the end of what is painted.
WaterReach with_land_beyond(WaterReach reach, const Terrain& terrain) {
  if (terrain.globe() != nullptr) return reach;
  const glm::dvec2 own = reach.high - reach.low;
  for (int axis = 0; axis < 2; ++axis) {
    if (reach.low[axis] <= 0) reach.low[axis] = terrain.painted_min()[axis];
    if (reach.high[axis] >= terrain.grid().size[axis]) reach.high[axis] = terrain.painted_max()[axis];
  }
  const glm::dvec2 growth = (reach.high - reach.low) / own;
  reach.wet_samples *= growth.x * growth.y;
  return reach;
}

/// A mirror is a plane, which the water of a round world leaves as the camera rises. The numbers are taste, in radii.
double flatness_from(const View& view, double height) {
  return view.station ? 1 - glm::smoothstep(4e-4, 1e-3, height / view.station->globe.radius) : 1;
}

/// Very roughly, in square frame heights, and as if nothing hid it.
double area_on_picture(const WaterReach& reach, const Terrain& terrain, const View& view, const Frustum& frustum) {
  const Pose& pose = view.pose;
  const Box box = view.sight({{terrain.world_from_samples(reach.low), reach.height},
                              {terrain.world_from_samples(reach.high), reach.height}})
                      .box;
  const double below = pose.position.z - reach.height;
  const double area = reach.wet_samples * terrain.cell_m() * terrain.cell_m();
  const double distance = std::sqrt(glm::dot(box.nearest(), box.nearest()) + 0.05 * area);
  const double span = pose.span_at(distance);
  // Seen from the shore a lake is a sliver of the picture, and yet its mirror is what one looks at.
  const double facing = 0.1 + (pose.orthographic() ? std::abs(pose.forward.z) : below / distance);
  const double above = glm::smoothstep(0.0, 0.3, below) * flatness_from(view, below);
  return above * facing * area / (span * span) * glm::smoothstep(-0.05 * span, 0.0, frustum.depth_inside(box));
}

/// Of a planet's sea around the camera, tile by tile.
double area_of_sea(const Terrain& terrain, double level, const View& view, const Frustum& frustum) {
  constexpr double kTilesToRadius = 1500;  // taste: about 4 km on the Earth
  constexpr int kReach = 4;
  if (flatness_from(view, view.pose.position.z - level) <= 0) return 0;
  const double tile_m = terrain.globe()->radius / kTilesToRadius;
  const int coarse = std::clamp(static_cast<int>(std::lround(std::log2(tile_m / kTileCells / terrain.cell_m()))),
                                kFinestLevel, terrain.top_level());
  const double side = kTileCells * pow2(coarse);
  double area = 0;
  for (int chart = 0; chart < kCharts; ++chart) {
    const glm::dvec2 spot = terrain.globe()->spot_on(chart, present(view.station).axes[2]);
    if (glm::distance(spot, terrain.globe()->middle_of(chart)) > 1.1 * terrain.globe()->seam()) continue;
    const glm::dvec2 eye = terrain.samples_from_world(spot) / side;
    for_each_cell(glm::ivec2(2 * kReach + 1), [&](int x, int y) {
      const glm::dvec2 corner = glm::floor(eye) + glm::dvec2(x - kReach, y - kReach);
      const double near = 1 - glm::smoothstep(0.5 * kReach, 1.0 * kReach, glm::distance(corner + 0.5, eye));
      if (near <= 0 || !terrain.is_painted(terrain.world_from_samples((corner + 0.5) * side))) return;
      const glm::ivec2 block(glm::floor(corner * double{kTileCells} / double{kBlockTexels}));
      const glm::ivec2 texel = glm::ivec2(corner) * kTileCells + kTileCells / 2 - block * kBlockTexels;
      const double wet = terrain.block({coarse, block.x, block.y})->state(texel.x, texel.y).water / 255.0;
      area += area_on_picture({corner * side, (corner + 1.0) * side, near * wet * side * side, level}, terrain, view,
                              frustum);
    });
  }
  return area;
}

}  // namespace

std::vector<Mirror> choose_mirrors(const Ground& ground, const View& view) {
  const Terrain& terrain = ground.terrain();
  constexpr double kLeastArea = 3e-4;  // taste
  const Frustum frustum(view, 0);
  std::map<double, double> by_height;
  if (terrain.waters() != nullptr) {
    for (const WaterReach& reach : terrain.waters()->reaches())
      by_height[reach.height] += area_on_picture(with_land_beyond(reach, terrain), terrain, view, frustum);
  }
  if (const auto sea = terrain.planet() ? terrain.planet()->sea() : std::nullopt)
    by_height[*sea] += area_of_sea(terrain, *sea, view, frustum);
  for (const WaterReach& pond : ground.ponds()) by_height[pond.height] += area_on_picture(pond, terrain, view, frustum);

  std::vector<std::pair<double, double>> largest(by_height.begin(), by_height.end());
  std::ranges::stable_sort(largest, std::greater(), &std::pair<double, double>::second);
  const auto most = static_cast<std::size_t>(glsl::kMaxMirrors);
  // A pond beside a lake is not worth a second picture.
  const double bar = std::max({kLeastArea, largest.size() > most ? largest[most].second : 0,
                               largest.empty() ? 0 : 0.01 * std::min(largest.front().second, 1.0)});
  std::vector<Mirror> mirrors;
  for (const auto& [height, area] : largest) {
    if (area > bar) mirrors.push_back({height, glm::smoothstep(bar, 1.6 * bar, area)});
  }
  return mirrors;
}

}  // namespace pleinair
