#include "subjects/clouds/shade_map.hpp"

#include "camera/place.hpp"

namespace pleinair {
namespace {

/// Guard: the texels past an edge over which the map still tells how far off it is. The shader's edge lies within them.
constexpr double kEdgeReach = 4;

/// `origin` is the map's corner on its plane.
void draw_lobe(CloudShadeMap& map, glm::dvec2 origin, const WorldCloud& cloud, const glsl::Puff& lobe) {
  constexpr double kWithItsPuffs = 1.25;  // taste
  const glm::dvec2 slope = map.block.slope;
  const glm::dvec3 center = cloud.to_world(lobe.center);
  const glm::dvec2 middle = (glm::dvec2(center) - slope * center.z - origin) / double{map.block.texel};
  const double radius = kWithItsPuffs * lobe.radius * cloud.width * cloud.presence / map.block.texel;
  const double lengthening = std::hypot(1.0, glm::length(slope) * lobe.squash * cloud.stretch);
  const glm::dvec2 along = glm::normalize(slope + glm::dvec2(1e-9, 0));
  const double reach = (radius + kEdgeReach) * lengthening;
  const glm::ivec2 low(glm::clamp(middle - reach, 0.0, double{glsl::kCloudShadeTexels}));
  const glm::ivec2 high(glm::clamp(middle + reach + 1.0, 0.0, double{glsl::kCloudShadeTexels}));
  // A shadow that is forming comes in from the reach of its edge.
  const double unformed = kEdgeReach * (1 - cloud.presence);
  const auto height = static_cast<float>(cloud.foot.z);
  for_each_cell(high - low, [&](int x, int y) {
    const glm::dvec2 offset = glm::dvec2(low.x + x, low.y + y) + 0.5 - middle;
    const double apart = glm::length(offset - along * glm::dot(offset, along) * (1 - 1 / lengthening));
    glm::vec2& texel = map.texels(low.x + x, low.y + y);
    if (const auto inside = static_cast<float>(radius - apart - unformed); inside > texel.x) texel = {inside, height};
  });
}

void cut_gap(CloudShadeMap& map, glm::dvec2 origin, glm::dvec3 center, double metres) {
  // Guard: past the ragged, soft edge that the shader gives it.
  const double radius = metres / map.block.texel + std::min(metres, 1.6);
  const glm::dvec2 middle =
      (glm::dvec2(center) - glm::dvec2(map.block.slope) * center.z - origin) / double{map.block.texel};
  const glm::ivec2 low(glm::clamp(middle - radius - kEdgeReach, 0.0, double{glsl::kCloudShadeTexels}));
  const glm::ivec2 high(glm::clamp(middle + radius + kEdgeReach + 1.0, 0.0, double{glsl::kCloudShadeTexels}));
  // One that is closing goes out to the reach of its edge.
  const double unformed = kEdgeReach * (1 - std::min(metres, 1.0));
  for_each_cell(high - low, [&](int x, int y) {
    float& inside = map.texels(low.x + x, low.y + y).x;
    inside = std::min(
        inside, static_cast<float>(glm::distance(glm::dvec2(low.x + x, low.y + y) + 0.5, middle) - radius + unformed));
  });
}

CloudShadeMap map_cloud_shadows(const Moment& moment, const Weather& weather, const Terrain* terrain) {
  // Taste: under a lower sun, the shadows of distant clouds would put out all the light.
  constexpr double kLowestSun = 0.3;
  constexpr double kTexelsToCell = 40;
  constexpr double kRaggedPeriod = 1024;
  const Deck& heaps = weather.deck(glsl::kHeap);
  const glm::dvec3 sun = moment.look.light.sun;
  const glm::dvec2 slope = glm::dvec2(sun) / std::max(sun.z, kLowestSun);
  const glm::dvec2 eye = moment.view.pose.position;
  const double texel = heaps.cell / kTexelsToCell;
  // Its texels drift with the clouds, so that no edge crawls as they or the camera move.
  const glm::dvec2 first =
      glm::round((eye - slope * weather.ground() - heaps.drift) / texel) - 0.5 * glsl::kCloudShadeTexels;
  const glm::dvec2 origin = first * texel + heaps.drift;
  CloudShadeMap map{.block = {.corner = origin - eye,
                              .slope = slope,
                              .drift = glm::mod(first, kRaggedPeriod),
                              .texel = static_cast<float>(texel),
                              .strength = moment.scene["sky"]["clouds"]["shadows"].real(),
                              .deck_height = static_cast<float>(weather.deck(glsl::kSheet).base)}};
  std::vector<WorldCloud> clouds = weather.around(heaps, eye + slope * (heaps.base - weather.ground()),
                                                  0.5 * texel * glsl::kCloudShadeTexels + 2 * heaps.cell);
  std::ranges::copy(weather.placed(), std::back_inserter(clouds));
  // From high over a round world, the clouds that cast them have melted away.
  if (moment.view.station)
    map.block.strength *=
        static_cast<float>(1 - glm::smoothstep(0.4, 0.9, (moment.view.pose.position.z - heaps.base) / heaps.range));
  if (clouds.empty() || map.block.strength <= 0) {
    map.block.strength = 0;
    return map;
  }
  map.texels = Grid<glm::vec2>(glm::ivec2(glsl::kCloudShadeTexels), glm::vec2(-kEdgeReach, heaps.base));
  for (const WorldCloud& cloud : clouds) {
    for (const glsl::Puff& lobe : ShapeBook::get().puffs(cloud.shape->levels.front()))
      draw_lobe(map, origin, cloud, lobe);
  }
  for (const Setting& gap : moment.scene["sky"]["clouds"]["gaps"].items())
    cut_gap(map, origin, moment.view.placed(resolve_place(gap["center"], terrain)), gap["radius"].number());
  return map;
}

}  // namespace

std::shared_ptr<const CloudShadeMap> CloudShadeMaps::at(const Moment& moment, const Weather& weather) {
  std::unique_lock lock(mutex_);
  std::erase_if(held_, [](const auto& entry) { return entry.second.expired(); });
  if (auto known = held_[moment.time].lock()) return known;
  lock.unlock();
  auto made = std::make_shared<const CloudShadeMap>(map_cloud_shadows(moment, weather, terrain_));
  lock.lock();
  held_[moment.time] = made;
  return made;
}

}  // namespace pleinair
