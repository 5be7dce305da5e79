#include "terrain/waters.hpp"

#include <limits>
#include <map>

#include "core/limits.hpp"

namespace pleinair {
namespace {

/// Taste: the depth at which water is darkest, and the slope of a bed that the DEM does not hold.
constexpr double kDarkestDepth = 25;
constexpr double kUsualBedSlope = 0.14;

std::uint8_t byte_of(double share) { return static_cast<std::uint8_t>(std::lround(255 * std::clamp(share, 0.0, 1.0))); }

Grid<ShoreTexel> read_shores(const WaterRules& rules, const Grid<HeightTexel>& heights,
                             const Grid<SurfaceTexel>& surface) {
  Grid<ShoreTexel> ground(heights.size());
  for_each_cell(ground.size(), [&](int x, int y) {
    const HeightTexel& height = heights(x, y);
    const bool flooded = rules.level && !rules.masked && height.valid > 0 &&
                         height.mean * rules.exaggeration <= *rules.level + 0.5 * rules.exaggeration;
    const bool painted = !surface.empty() && std::max(surface(x, y).state.x, surface(x, y).state.y) > 127;
    const bool void_sea = rules.voids_are_sea && height.valid < 0.5F;
    ground(x, y) = {.mean = void_sea ? static_cast<float>(rules.level.value_or(0) / rules.exaggeration) : height.mean,
                    .flat = height.valid > 0 && height.high - height.low < 0.02F,
                    .wet = flooded || painted || void_sea,
                    .masked = !surface.empty() && surface(x, y).state.y > 127};
  });
  return ground;
}

/// Rounds off the steps of the found lakes' shores, and lets each lake's number reach a texel past its own.
Grid<WaterTexel> with_soft_shores(const Grid<WaterTexel>& map) {
  Grid<WaterTexel> soft = map;
  for_each_cell(map.size(), [&](int x, int y) {
    int found = 0;
    for_each_cell({3, 3}, [&](int i, int j) {
      const WaterTexel& beside = map.clamped(x + i - 1, y + j - 1);
      found += beside.found * (2 - std::abs(i - 1)) * (2 - std::abs(j - 1));
      if (soft(x, y).lake == 0) soft(x, y).lake = beside.lake;
    });
    soft(x, y).found = static_cast<std::uint8_t>(found / 16);
  });
  return soft;
}

bool touches_lake(const Grid<WaterTexel>& map, const Texels& patch) {
  return std::ranges::any_of(patch, [&](glm::ivec2 at) {
    bool touches = false;
    for_each_cell({3, 3}, [&](int x, int y) { touches = touches || map.clamped(at.x + x - 1, at.y + y - 1).lake > 0; });
    return touches;
  });
}

}  // namespace

WaterTexel WaterTexel::blended(const std::array<WaterTexel, 4>& parts, glm::vec4 weights) {
  WaterTexel result;
  glm::vec2 sums(0.5F);
  float heaviest = -1;
  for (int i = 0; i < 4; ++i) {
    const WaterTexel& part = parts.at(static_cast<std::size_t>(i));
    sums += weights[i] * glm::vec2(part.found, part.depth);
    if (part.lake == 0 || weights[i] <= heaviest) continue;
    heaviest = weights[i];
    result.lake = part.lake;
  }
  result.found = static_cast<std::uint8_t>(sums.x);
  result.depth = static_cast<std::uint8_t>(sums.y);
  return result;
}

Waters::Waters(const WaterRules& rules, const Georeference& grid, const Relief& relief,
               const Pyramid<SurfaceTexel>* surface, int surface_level, LruCache& cache) {
  const Pyramid<HeightTexel>& heights = relief.measured();
  while (std::max(heights.size_at(level_).x, heights.size_at(level_).y) > limits::kLakeMapSide) ++level_;
  const glm::ivec2 size = heights.size_at(level_);
  const glm::dvec2 spacing = grid.spacing_m * pow2(level_);
  texel_m_ = std::sqrt(spacing.x * spacing.y);
  Grid<ShoreTexel> ground = read_shores(
      rules, heights.read(level_, {0, 0}, size),
      surface != nullptr ? surface->read(std::min(level_ - surface_level, surface->top_level()), {0, 0}, size)
                         : Grid<SurfaceTexel>());

  Grid<WaterTexel> map(size);
  // Only a mask or a class has rivers.
  std::vector<Texels> patches =
      surface == nullptr ? wet_patches(ground)
                         : lakes_and_rivers(ground, distances_to_shore(ground, spacing), static_cast<float>(texel_m_));
  if (rules.least_found) {
    constexpr double kLeastTexels = 12;
    const double least = std::max(*rules.least_found / (texel_m_ * texel_m_), kLeastTexels);
    for (Texels& patch : flat_patches(ground, static_cast<std::size_t>(least))) {
      for (const glm::ivec2 texel : patch) {
        ground(texel.x, texel.y).wet = true;
        map(texel.x, texel.y).found = 255;
      }
      patches.push_back(std::move(patch));
      ++found_count_;
    }
  }
  const Grid<float> to_shore = distances_to_shore(ground, spacing);
  // Otherwise the widest are first, so that each lake comes before its rivers.
  if (surface == nullptr) std::ranges::stable_sort(patches, std::greater(), &Texels::size);
  for (const Texels& patch : patches) add_patch(map, patch, ground, to_shore, rules);

  auto source = [whole = std::make_shared<Grid<WaterTexel>>(with_soft_shores(map))](glm::ivec2 corner,
                                                                                    glm::ivec2 part) {
    Grid<WaterTexel> window(part);
    for_each_cell(part, [&](int x, int y) { window(x, y) = (*whole)(corner.x + x, corner.y + y); });
    return window;
  };
  map_ = std::make_unique<Pyramid<WaterTexel>>(
      size, source, PyramidStorage{.memory_limit = std::numeric_limits<std::size_t>::max()}, cache);
}

void Waters::add_patch(Grid<WaterTexel>& map, const Texels& patch, const Grid<ShoreTexel>& ground,
                       const Grid<float>& to_shore, const WaterRules& rules) {
  // A river is far longer than it is wide, and runs downhill. One that joins a lake may be short.
  const double thinness = touches_lake(map, patch) ? 0.3 : 0.12;
  constexpr double kRiverTexels = 1.5;
  std::vector<float> heights;
  heights.reserve(patch.size());
  float widest = 0;
  for (const glm::ivec2 texel : patch) {
    heights.push_back(ground(texel.x, texel.y).mean);
    widest = std::max(widest, to_shore(texel.x, texel.y));
  }
  std::ranges::sort(heights);
  const auto height_at = [&](double share) {
    return heights[static_cast<std::size_t>(share * static_cast<double>(heights.size()))] * rules.exaggeration;
  };
  const bool found = map(patch.front().x, patch.front().y).found > 0;
  const double given = rules.level.value_or(0);
  const bool at_given = !found && (rules.level || rules.voids_are_sea) &&
                        ((rules.level && ground(patch.front().x, patch.front().y).masked) ||
                         height_at(0.5) <= given + 0.5 * rules.exaggeration);
  const double level = at_given ? given : height_at(0.5);
  const double fall = (height_at(0.9) - height_at(0.1)) / rules.exaggeration;
  const bool thin = widest < std::max(thinness * std::sqrt(static_cast<double>(patch.size())), kRiverTexels) * texel_m_;
  const bool laid_flat = at_given || found || (rules.flat && !(thin && fall > kRiverFall));
  if (laid_flat) add_lake(map, patch, level);
  if (laid_flat || fall <= kRiverFall) add_reaches(map.size(), patch, level);

  const bool has_bed = at_given && level - height_at(0.5) > rules.exaggeration;
  for (const glm::ivec2 texel : patch) {
    const double depth = has_bed ? level / rules.exaggeration - ground(texel.x, texel.y).mean
                                 : kUsualBedSlope * (to_shore(texel.x, texel.y) - 0.5 * texel_m_);
    map(texel.x, texel.y).depth = byte_of(std::sqrt(std::max(depth, 0.0) / kDarkestDepth));
  }
}

void Waters::add_lake(Grid<WaterTexel>& map, const Texels& texels, double height) {
  // Lakes of one height share a number.
  auto known = std::ranges::find(heights_, static_cast<float>(height));
  if (known == heights_.end() && heights_.size() == limits::kLakes) return;
  if (known == heights_.end()) known = heights_.insert(known, static_cast<float>(height));
  const auto number = static_cast<std::uint16_t>(known - heights_.begin() + 1);
  for (const glm::ivec2 texel : texels) map(texel.x, texel.y).lake = number;
}

void Waters::add_reaches(glm::ivec2 map_size, const Texels& texels, double height) {
  constexpr int kReachesAcross = 24;
  constexpr std::size_t kMostReaches = 4096;
  const int side = ceil_div(std::max(map_size.x, map_size.y), kReachesAcross);
  std::map<int, WaterReach> parts;
  for (const glm::ivec2 texel : texels) {
    const glm::dvec2 corner = glm::dvec2(texel) * pow2(level_);
    WaterReach& part =
        parts.try_emplace(texel.y / side * kReachesAcross + texel.x / side, WaterReach{corner, corner, 0, height})
            .first->second;
    part = {glm::min(part.low, corner), glm::max(part.high, corner + pow2(level_)), part.wet_samples + pow2(2 * level_),
            height};
  }
  // The largest lakes come first.
  for (const auto& [index, part] : parts) {
    if (reaches_.size() < kMostReaches) reaches_.push_back(part);
  }
}

}  // namespace pleinair
