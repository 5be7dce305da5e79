#include "subjects/clouds/shade_map.hpp"

#include "camera/place.hpp"
#include "core/digest.hpp"

namespace pleinair {
namespace {

/// Guard: the texels past an edge over which the map still tells how far off it is. The shader's edge lies within them.
constexpr double kEdgeReach = 4;

/// A lobe's shadow or a gap, in texels.
struct ShadeDisc {
  glm::dvec2 middle;
  double radius;
  /// Its edge comes in from this far, while it forms.
  double unformed;
  double lengthening = 1;
  double height = 0;
};

/// All that decides the texels.
struct ShadeSketch {
  glm::dvec2 along;
  double base;
  std::vector<ShadeDisc> lobes = {};
  std::vector<ShadeDisc> gaps = {};

  [[nodiscard]] std::string digest() const {
    Digest digest;
    digest.add(along.x).add(along.y).add(base).add(lobes.size());
    for (const auto* discs : {&lobes, &gaps}) digest.add_bytes(discs->data(), discs->size() * sizeof(ShadeDisc));
    return digest.hex();
  }
};

/// `origin` is the map's corner on its plane. The texel is rounded, so that the last bits of the drift change nothing.
glm::dvec2 texel_under(const glsl::CloudShadeBlock& map, glm::dvec2 origin, glm::dvec3 center) {
  constexpr double kSteps = 4096;
  const glm::dvec2 metres = glm::dvec2(center) - glm::dvec2(map.slope) * center.z - origin;
  return glm::round(metres / double{map.texel} * kSteps) / kSteps;
}

ShadeDisc shadow_of(const glsl::CloudShadeBlock& map, glm::dvec2 origin, const WorldCloud& cloud,
                    const glsl::Puff& lobe) {
  constexpr double kWithItsPuffs = 1.25;  // taste
  const double lengthened = glm::length(glm::dvec2(map.slope)) * lobe.squash * cloud.stretch;
  return {.middle = texel_under(map, origin, cloud.to_world(lobe.center)),
          .radius = kWithItsPuffs * lobe.radius * cloud.width * cloud.presence / map.texel,
          .unformed = kEdgeReach * (1 - cloud.presence),
          .lengthening = std::sqrt(1 + lengthened * lengthened),
          .height = cloud.foot.z};
}

ShadeDisc gap_at(const glsl::CloudShadeBlock& map, glm::dvec2 origin, glm::dvec3 center, double metres) {
  // Guard: past the ragged, soft edge that the shader gives it.
  return {.middle = texel_under(map, origin, center),
          .radius = metres / map.texel + std::min(metres, 1.6),
          .unformed = kEdgeReach * (1 - std::min(metres, 1.0))};
}

/// Gives each texel near a disc, and how far inside that it lies.
template <class Visit>
void for_each_near(CloudShadeTexels& texels, const ShadeDisc& disc, glm::dvec2 along, Visit visit) {
  const double reach = (disc.radius + kEdgeReach) * disc.lengthening;
  const glm::ivec2 low(glm::clamp(disc.middle - reach, 0.0, double{glsl::kCloudShadeTexels}));
  const glm::ivec2 high(glm::clamp(disc.middle + reach + 1.0, 0.0, double{glsl::kCloudShadeTexels}));
  const glm::dvec2 shortening = along * (1 - 1 / disc.lengthening);
  for_each_cell(high - low, [&](int x, int y) {
    const glm::dvec2 offset = glm::dvec2(low.x + x, low.y + y) + 0.5 - disc.middle;
    const double apart = glm::length(offset - shortening * glm::dot(offset, along));
    visit(texels(low.x + x, low.y + y), static_cast<float>(disc.radius - apart - disc.unformed));
  });
}

ShadeSketch sketch_of(const glsl::CloudShadeBlock& map, glm::dvec2 origin, const std::vector<WorldCloud>& clouds,
                      double base) {
  ShadeSketch sketch{.along = glm::normalize(glm::dvec2(map.slope) + glm::dvec2(1e-9, 0)), .base = base};
  for (const WorldCloud& cloud : clouds) {
    for (const glsl::Puff& lobe : ShapeBook::get().puffs(cloud.shape->levels.front()))
      sketch.lobes.push_back(shadow_of(map, origin, cloud, lobe));
  }
  return sketch;
}

CloudShadeTexels draw_shadows(const ShadeSketch& sketch) {
  CloudShadeTexels texels(glm::ivec2(glsl::kCloudShadeTexels), glm::vec2(-kEdgeReach, sketch.base));
  for (const ShadeDisc& lobe : sketch.lobes) {
    for_each_near(texels, lobe, sketch.along, [&](glm::vec2& texel, float inside) {
      if (inside > texel.x) texel = {inside, lobe.height};
    });
  }
  for (const ShadeDisc& gap : sketch.gaps)
    for_each_near(texels, gap, sketch.along,
                  [](glm::vec2& texel, float inside) { texel.x = std::min(texel.x, -inside); });
  return texels;
}

}  // namespace

CloudShadeMap CloudShadeMaps::at(const Moment& moment, const Weather& weather) {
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
  ShadeSketch sketch = sketch_of(map.block, origin, clouds, heaps.base);
  for (const Setting& gap : moment.scene["sky"]["clouds"]["gaps"].items()) {
    sketch.gaps.push_back(
        gap_at(map.block, origin, moment.view.placed(resolve_place(gap["center"], terrain_)), gap["radius"].number()));
  }
  map.texels = remembered(sketch.digest(), [&] { return draw_shadows(sketch); });
  return map;
}

std::shared_ptr<const CloudShadeTexels> CloudShadeMaps::remembered(const std::string& digest,
                                                                   const std::function<CloudShadeTexels()>& draw) {
  constexpr std::size_t kKept = 4;
  std::unique_lock lock(mutex_);
  if (const auto known = std::ranges::find(latest_, digest, &Drawn::digest); known != latest_.end())
    return known->texels;
  lock.unlock();
  auto texels = std::make_shared<const CloudShadeTexels>(draw());
  lock.lock();
  latest_.push_back({digest, texels});
  if (latest_.size() > kKept) latest_.pop_front();
  return texels;
}

}  // namespace pleinair
