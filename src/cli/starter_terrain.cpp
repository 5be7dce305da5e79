#include "cli/starter_terrain.hpp"

#include "camera/scout/survey.hpp"

namespace pleinair {
namespace {

Grid<HeightTexel> overview_of(const Terrain& terrain) {
  const auto& pyramid = terrain.relief().measured();
  const int level = std::max(0, pyramid.top_level() - 8);
  return pyramid.read(level, {0, 0}, pyramid.size_at(level));
}

/// Whether much of the DEM lies at sea level, or well below it beside real land.
bool has_low_sea(const Grid<HeightTexel>& heights, const Terrain& terrain) {
  const auto wet = std::ranges::count_if(heights.cells(),
                                         [](const HeightTexel& texel) { return texel.valid > 0 && texel.mean <= 1; });
  return wet * 50 > std::ssize(heights.cells()) && terrain.shape().highest > 30;
}

/// Whether much of it is void, and the land mostly comes down to sea level where the voids begin.
bool has_void_sea(const Grid<HeightTexel>& heights, const Terrain& terrain) {
  const double low = std::max(5.0, 0.05 * terrain.relief().summary().high);
  std::ptrdiff_t voids = 0;
  int shore = 0;
  int low_shore = 0;
  for_each_cell(heights.size(), [&](int x, int y) {
    voids += heights(x, y).valid == 0 ? 1 : 0;
    const float least = std::min({heights.clamped(x - 1, y).valid, heights.clamped(x + 1, y).valid,
                                  heights.clamped(x, y - 1).valid, heights.clamped(x, y + 1).valid});
    if (heights(x, y).valid == 0 || least > 0) return;
    ++shore;
    low_shore += std::abs(heights(x, y).low) <= low ? 1 : 0;
  });
  return voids * 20 > std::ssize(heights.cells()) && low_shore * 10 > shore * 7;
}

/// In halves. 1 for land that has form enough.
double exaggeration_for(const Terrain& terrain) {
  constexpr double kEnoughSlope = 0.34;
  constexpr double kMost = 3;
  const Survey land(terrain);
  if (land.steep() <= 0) return 1;
  return std::clamp(std::floor(2 * kEnoughSlope / land.steep()) / 2, 1.0, kMost);
}

}  // namespace

std::vector<Suggestion> suggest_terrain_keys(const Terrain& terrain) {
  std::vector<Suggestion> suggestions;
  const Grid<HeightTexel> heights = overview_of(terrain);
  if (terrain.grid().on_earth() && has_void_sea(heights, terrain))
    suggestions.push_back(
        {"terrain.voids=sea",
         "its voids meet the land at sea level, and are taken for sea; remove terrain.voids if they are not"});
  if (has_low_sea(heights, terrain))
    suggestions.push_back(
        {"terrain.water.level=0", "ground at or below 0 m is taken for sea; remove terrain.water if it is dry"});
  if (const double times = exaggeration_for(terrain); times > 1) {
    suggestions.push_back({fmt::format("terrain.exaggeration={}", times),
                           fmt::format("the land is gentle, so its heights are multiplied by {}; for true heights, run "
                                       "init again with --set terrain.exaggeration=1",
                                       times)});
  }
  constexpr double kLeastMetresOfLandscape = 3000;
  if (glm::length(terrain.grid().extent_m()) < kLeastMetresOfLandscape)
    suggestions.push_back(
        {"terrain.edge=mirror",
         "it is too small to reach a horizon, so it is repeated; remove terrain.edge to see it alone"});
  return suggestions;
}

}  // namespace pleinair
