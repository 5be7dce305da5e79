#include "terrain/lakes.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace pleinair {
namespace {

constexpr std::array<glm::ivec2, 8> kAround = {{{-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}}};
/// In metres. A surveyed lake may be stored with some rounding.
constexpr float kSameHeight = 0.02F;

bool is_inside(glm::ivec2 texel, glm::ivec2 size) { return texel == glm::clamp(texel, glm::ivec2(0), size - 1); }

/// Adds the unseen texels that touch the patch, for so many rings, as far as `joins` allows.
template <class Joins>
void grow(Texels& patch, Grid<char>& seen, Joins joins, double rings = 1e9) {
  std::size_t first = 0;
  for (int ring = 0; ring < rings && first < patch.size(); ++ring) {
    for (const std::size_t end = patch.size(); first < end; ++first) {
      for (const glm::ivec2 step : kAround) {
        const glm::ivec2 at = patch[first] + step;
        if (!is_inside(at, seen.size()) || seen(at.x, at.y) != 0 || !joins(at)) continue;
        seen(at.x, at.y) = 1;
        patch.push_back(at);
      }
    }
  }
}

/// Calls `take` with each set of touching texels that `joins` the first of them.
template <class Joins, class Take>
void for_each_patch(const Grid<ShoreTexel>& ground, Joins joins, Take take) {
  Grid<char> seen(ground.size());
  Texels patch;
  for_each_cell(ground.size(), [&](int x, int y) {
    const ShoreTexel& first = ground(x, y);
    if (seen(x, y) != 0 || !joins(first, first)) return;
    seen(x, y) = 1;
    patch.assign(1, {x, y});
    grow(patch, seen, [&](glm::ivec2 at) { return joins(ground(at.x, at.y), first); });
    take(patch);
  });
}

/// A DEM in whole metres turns gentle land into steps. Each has lower ground along one side, and is mostly rim.
bool is_basin(const Grid<ShoreTexel>& ground, const Texels& patch) {
  constexpr double kMostLower = 0.08;
  constexpr double kLeastInner = 0.3;
  const float height = ground(patch.front().x, patch.front().y).mean;
  double higher = 0;
  double lower = 0;
  double inner = 0;
  // The lowest step has the DEM's border in place of lower ground.
  double outside = 0;
  for (const glm::ivec2 texel : patch) {
    const double rim_before = higher + lower;
    for (const glm::ivec2 step : kAround) {
      const float rise = ground.clamped(texel.x + step.x, texel.y + step.y).mean - height;
      higher += rise > kSameHeight ? 1 : 0;
      outside += is_inside(texel + step, ground.size()) ? 0 : 1;
      lower += rise < -kSameHeight ? 1 : 0;
    }
    inner += higher + lower == rim_before ? 1 : 0;
  }
  return higher > outside && lower <= kMostLower * (higher + lower) &&
         inner >= kLeastInner * static_cast<double>(patch.size());
}

}  // namespace

std::vector<Texels> flat_patches(const Grid<ShoreTexel>& ground, std::size_t least) {
  std::vector<Texels> patches;
  for_each_patch(
      ground,
      [](const ShoreTexel& texel, const ShoreTexel& first) {
        return texel.flat && !texel.wet && std::abs(texel.mean - first.mean) <= kSameHeight;
      },
      [&](const Texels& patch) {
        if (patch.size() >= least && is_basin(ground, patch)) patches.push_back(patch);
      });
  return patches;
}

std::vector<Texels> wet_patches(const Grid<ShoreTexel>& ground) {
  std::vector<Texels> patches;
  for_each_patch(
      ground, [](const ShoreTexel& texel, const ShoreTexel& /*first*/) { return texel.wet; },
      [&](const Texels& patch) { patches.push_back(patch); });
  return patches;
}

std::vector<Texels> lakes_and_rivers(const Grid<ShoreTexel>& ground, const Grid<float>& to_shore, float texel_m) {
  Texels seeds;
  for_each_cell(ground.size(), [&](int x, int y) {
    if (ground(x, y).wet) seeds.emplace_back(x, y);
  });
  const auto width_at = [&](glm::ivec2 at) { return to_shore(at.x, at.y); };
  std::ranges::stable_sort(seeds, std::greater(), width_at);
  Grid<char> seen(ground.size());
  std::vector<Texels> patches;
  for (const glm::ivec2 seed : seeds) {
    if (std::exchange(seen(seed.x, seed.y), 1) != 0) continue;
    // Its open water, then out to the shores of that, and then the bays that lie at the same height.
    Texels& patch = patches.emplace_back(1, seed);
    const float half = width_at(seed) / 2;
    grow(patch, seen, [&](glm::ivec2 at) { return width_at(at) >= half; });
    grow(patch, seen, [&](glm::ivec2 at) { return ground(at.x, at.y).wet; }, half / texel_m + 1);
    const float height = ground(seed.x, seed.y).mean;
    grow(patch, seen, [&](glm::ivec2 at) {
      return ground(at.x, at.y).wet && std::abs(ground(at.x, at.y).mean - height) <= kRiverFall;
    });
  }
  return patches;
}

Grid<float> distances_to_shore(const Grid<ShoreTexel>& ground, glm::vec2 spacing) {
  constexpr float kOpenSea = 1e9F;
  Grid<float> distances(ground.size());
  for_each_cell(ground.size(), [&](int x, int y) { distances(x, y) = ground(x, y).wet ? kOpenSea : 0; });
  // A sweep up and a sweep down, each from the four neighbours that it has passed.
  for (const int way : {1, -1}) {
    for_each_cell(ground.size(), [&](int column, int row) {
      const glm::ivec2 at = way > 0 ? glm::ivec2(column, row) : ground.size() - 1 - glm::ivec2(column, row);
      float& distance = distances(at.x, at.y);
      for (std::size_t i = 0; i < 4 && distance > 0; ++i) {
        const glm::ivec2 step = kAround.at(i) * way;
        distance = std::min(distance,
                            distances.clamped(at.x + step.x, at.y + step.y) + glm::length(glm::vec2(step) * spacing));
      }
    });
  }
  return distances;
}

}  // namespace pleinair
