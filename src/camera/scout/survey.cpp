#include "camera/scout/survey.hpp"

namespace pleinair {
namespace {

constexpr double kMostCellsAcross = 600;
/// Farther than this, mountains are a line on the horizon.
constexpr double kLargestViewMetres = 45000;

double quantile(std::vector<float> values, double share) {
  if (values.empty()) return 0;
  const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size() - 1));
  std::ranges::nth_element(values, place);
  return *place;
}

}  // namespace

Survey::Survey(const Terrain& terrain)
    : terrain_(terrain),
      extent_(terrain.grid().extent_m()),
      size_(std::min({std::sqrt(extent_.x * extent_.y), 2 * std::min(extent_.x, extent_.y),
                      std::max(kLargestViewMetres, 200 * terrain.cell_m())})) {
  const glm::dvec2 samples(terrain.grid().size);
  const int level =
      std::clamp(static_cast<int>(std::ceil(std::log2(std::max(samples.x, samples.y) / kMostCellsAcross))), 0,
                 terrain.top_level());
  const glm::ivec2 size = glm::max(glm::ivec2(glm::round(samples / pow2(level))), 1);
  cell_m_ = terrain.cell_m() * pow2(level);
  heights_ = Grid<float>(size);
  wet_ = Grid<std::uint8_t>(size);
  for_each_cell((size + kBlockTexels - 1) / kBlockTexels, [&](int column, int row) {
    const auto block = terrain.block({level, column, row});
    const glm::ivec2 corner = glm::ivec2(column, row) * kBlockTexels;
    for_each_cell(glm::min(size - corner, kBlockTexels), [&](int x, int y) {
      heights_(corner.x + x, corner.y + y) = block->heights(x + kHeightApron, y + kHeightApron);
      wet_(corner.x + x, corner.y + y) = block->state(x + kMapApron, y + kMapApron).water > 127 ? 1 : 0;
    });
  });

  gradients_ = Grid<glm::vec2>(size);
  std::vector<float> slopes;
  for_each_cell(size, [&](int x, int y) {
    const glm::vec2 rise(heights_.clamped(x + 1, y) - heights_.clamped(x - 1, y),
                         heights_.clamped(x, y + 1) - heights_.clamped(x, y - 1));
    gradients_(x, y) = rise / glm::vec2(2.0 * extent_ / glm::dvec2(size));
    if (wet_(x, y) == 0) slopes.push_back(glm::length(gradients_(x, y)));
  });
  wet_share_ = 1 - static_cast<double>(slopes.size()) / static_cast<double>(heights_.cells().size());
  steep_ = quantile(std::move(slopes), 0.95);
}

bool Survey::in_sight(glm::dvec3 from, glm::dvec3 to) const {
  constexpr int kSteps = 48;
  for (int step = 1; step < kSteps; ++step) {
    const glm::dvec3 at = glm::mix(from, to, std::pow(static_cast<double>(step) / kSteps, 1.5));
    if (holds(at) && height(at) > at.z) return false;
  }
  return true;
}

}  // namespace pleinair
