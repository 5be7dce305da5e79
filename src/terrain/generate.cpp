// A mountain range in which rivers balance uplift: slope = uplift / drained area^m (Cordonnier and others,
// "Large Scale Terrain Generation from Tectonic Uplift and Fluvial Erosion", 2016). Rivers are routed by
// priority flood, on grids that double in size. Only arithmetic and square roots are used, which round
// alike on every machine.
#include <memory>
#include <queue>
#include <utility>

#include "core/interrupt.hpp"
#include "core/noise.hpp"
#include "terrain/height_source.hpp"

namespace pleinair {
namespace {

/// One dominant massif and a lower range through it, over the unit square.
float uplift_at(std::uint32_t seed, glm::vec2 at) {
  const glm::vec2 warp(fractal_noise(seed + 1, at * 3.0F, 3), fractal_noise(seed + 2, at * 3.0F, 3));
  const glm::vec2 p = at - 0.5F + (warp - 0.5F) * 0.3F;
  const auto bell = [](float squared) { return 1 / ((1 + squared) * (1 + squared)); };
  const glm::vec2 from_peak = p - glm::vec2(0.03F, 0.1F);
  const float across = p.y - 0.12F - 0.3F * p.x;
  const float patches = fractal_noise(seed + 3, at * 6.0F, 2);
  return 0.04F + 0.3F * patches * patches + 0.42F * patches * bell(across * across * 26) +
         1.0F * bell(glm::dot(from_peak, from_peak) * 42);
}

struct Drainage {
  /// Cells from the border inward: each comes after the one that it drains to.
  std::vector<int> order;
  std::vector<int> receiver;
};

Drainage route_rivers(const Grid<float>& heights, std::uint32_t seed) {
  const int side = heights.width();
  const std::vector<float>& height = heights.cells();
  Drainage drainage{.receiver = std::vector<int>(height.size(), -1)};
  std::vector<float> flooded(height.size(), 1e30F);
  using Entry = std::pair<float, int>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> front;
  for_each_cell(heights.size(), [&](int x, int y) {
    if (x > 0 && y > 0 && x < side - 1 && y < side - 1) return;
    drainage.receiver[y * side + x] = y * side + x;
    front.emplace(heights(x, y), y * side + x);
  });
  while (!front.empty()) {
    const auto [level, cell] = front.top();
    front.pop();
    flooded[cell] = level;
    drainage.order.push_back(cell);
    const bool outlet = drainage.receiver[cell] == cell;
    float steepest = 0;
    for_each_cell({3, 3}, [&, level = level, cell = cell](int i, int j) {
      const glm::ivec2 at(cell % side + i - 1, cell / side + j - 1);
      if (at != glm::clamp(at, 0, side - 1)) return;
      const int other = at.y * side + at.x;
      if (drainage.receiver[other] < 0) {
        drainage.receiver[other] = cell;
        front.emplace(std::max(height[other], level + 1e-7F), other);
      }
      // Chance bends the rivers off the grid's eight directions.
      const float slope = (level - flooded[other]) * (i != 1 && j != 1 ? 0.7071F : 1.0F);
      if (outlet || slope <= 0) return;
      if (const float pull = slope * (0.35F + random_unit(seed, cell, j * 3 + i)); pull > steepest) {
        steepest = pull;
        drainage.receiver[cell] = other;
      }
    });
  }
  return drainage;
}

/// Moves the land by `share` toward the state in which its present rivers are in balance.
void erode(Grid<float>& heights, const Grid<float>& uplift, std::uint32_t seed, float share) {
  throw_if_interrupted();
  const int side = heights.width();
  const float cell_size = 1.0F / static_cast<float>(side);
  const Drainage drainage = route_rivers(heights, seed);
  std::vector<float> area(drainage.order.size(), cell_size * cell_size);
  for (auto cell = drainage.order.rbegin(); cell != drainage.order.rend(); ++cell)
    area[drainage.receiver[*cell]] += area[*cell];

  std::vector<float> balanced = heights.cells();
  for (const int cell : drainage.order) {
    const int below = drainage.receiver[cell];
    if (below == cell) continue;
    const float run = cell_size * (below % side != cell % side && below / side != cell / side ? 1.4142F : 1.0F);
    const float rate = uplift.cells()[cell];
    const float river = 0.03F * rate / std::sqrt(area[cell]);
    const float scree = 0.06F + 0.9F * rate;
    balanced[cell] = balanced[below] + run * river * scree / (river + scree);
    heights.cells()[cell] = glm::mix(heights.cells()[cell], balanced[cell], share);
  }
}

void soften(Grid<float>& heights, float share) {
  const Grid<float> before = heights;
  for_each_cell(heights.size(), [&](int x, int y) {
    const float around =
        before.clamped(x - 1, y) + before.clamped(x + 1, y) + before.clamped(x, y - 1) + before.clamped(x, y + 1);
    heights(x, y) = glm::mix(before(x, y), around / 4, share);
  });
}

Grid<float> grow_range(std::uint32_t seed, int size, float relief) {
  int halvings = 0;
  while ((size >> halvings) > 64) ++halvings;
  Grid<float> heights({2, 2});
  for (int halving = halvings; halving >= 0; --halving) {
    const int side = size >> halving;
    const Grid<float> coarse = std::exchange(heights, Grid<float>({side, side}));
    Grid<float> uplift({side, side});
    for_each_cell(heights.size(), [&](int x, int y) {
      const glm::vec2 at = (glm::vec2(x, y) + 0.5F) / static_cast<float>(side);
      uplift(x, y) = uplift_at(seed, at);
      const float bump = value_noise(seed + 7, glm::vec2(x, y) * 0.4F) * uplift(x, y) * 0.9F / static_cast<float>(side);
      heights(x, y) = coarse.sample(glm::dvec2(at) * static_cast<double>(coarse.width()) - 0.5) + bump;
    });
    const int rounds = halving == halvings ? 40 : 3 + 3 * halving;
    for (int round = 0; round < rounds; ++round) {
      erode(heights, uplift, seed * 977U + static_cast<std::uint32_t>(halving * 64 + round), 0.3F);
      soften(heights, 0.15F);
    }
  }
  const auto [lowest, highest] = std::ranges::minmax(heights.cells());
  for (float& height : heights.cells()) height = (height - lowest) / (highest - lowest) * relief;
  return heights;
}

}  // namespace

HeightSource generate_range(const Setting& generate) {
  const int size = generate["size"].integer();
  const auto seed = static_cast<std::uint32_t>(generate["seed"].integer());
  const float relief = generate["relief"].real();
  auto heights = std::make_shared<Grid<float>>();
  return {.name = "the generated range",
          .grid = {.size = {size, size}, .spacing_m = glm::dvec2(generate["extent"].number() / size)},
          .read = [=](glm::ivec2 corner, glm::ivec2 window) {
            if (heights->empty()) *heights = grow_range(seed, size, relief);
            Grid<float> part(window);
            for_each_cell(window, [&](int x, int y) { part(x, y) = (*heights)(corner.x + x, corner.y + y); });
            return part;
          }};
}

}  // namespace pleinair
