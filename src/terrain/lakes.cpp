#include "terrain/lakes.hpp"

#include <array>

namespace pleinair {
namespace {

constexpr std::array<glm::ivec2, 8> kAround = {{{-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}}};
/// In metres. A surveyed lake may be stored with some rounding.
constexpr float kSameHeight = 0.02F;

bool is_inside(glm::ivec2 texel, glm::ivec2 size) { return texel == glm::clamp(texel, glm::ivec2(0), size - 1); }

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
    for (std::size_t next = 0; next < patch.size(); ++next) {
      for (const glm::ivec2 step : kAround) {
        const glm::ivec2 at = patch[next] + step;
        if (!is_inside(at, ground.size()) || seen(at.x, at.y) != 0 || !joins(ground(at.x, at.y), first)) continue;
        seen(at.x, at.y) = 1;
        patch.push_back(at);
      }
    }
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
