// Resampling follows decoding, so that void marks are never blended into heights.
#include "terrain/dem_tile.hpp"

#include <limits>

#include "terrain/resample.hpp"

namespace pleinair {
namespace {

constexpr float kVoid = std::numeric_limits<float>::quiet_NaN();
/// The samples that a cubic reaches past a point.
constexpr int kCubicReach = 2;

/// From a cell of the grid to a column and row of the file, with samples at whole numbers.
struct FileFromGrid {
  glm::dmat2 steps;
  glm::dvec2 start;

  FileFromGrid(const Placement& placement, const Georeference& grid)
      : steps(glm::inverse(placement.axes) * glm::dmat2(grid.cell.x, 0, 0, grid.cell.y)),
        start(glm::inverse(placement.axes) * (grid.south_west + 0.5 * grid.cell - placement.origin) - 0.5) {}

  glm::dvec2 operator()(glm::ivec2 cell) const { return start + steps * glm::dvec2(cell); }
};

/// Carries the slope on past a file's edge, by the gentler of its last two steps, so that a plane meets its neighbour
/// and a cliff grows no lip.
float continued(float edge, float inner, float innermost, int distance) {
  const float step = edge - inner;
  const float before = inner - innermost;
  if (!(step * before > 0)) return edge;
  return edge + static_cast<float>(distance) * (std::abs(step) < std::abs(before) ? step : before);
}

/// A window that may reach past the file.
Grid<float> read_continued(const DemValues& values, glm::ivec2 full, glm::ivec2 first, glm::ivec2 end) {
  const glm::ivec2 inside = glm::clamp(first, glm::ivec2(0), glm::max(full - 3, 0));
  const Grid<float> stored = values.read(inside, glm::min(glm::max(end, inside + 3), full) - inside);
  const auto along = [](int index, int count, const auto& at) {
    const int edge = std::clamp(index, 0, count - 1);
    const auto inward = [&](int steps) { return at(std::clamp(edge + (index < 0 ? steps : -steps), 0, count - 1)); };
    return index == edge ? at(edge) : continued(at(edge), inward(1), inward(2), std::abs(index - edge));
  };
  Grid<float> window(end - first);
  for_each_cell(window.size(), [&](int x, int y) {
    window(x, y) = along(first.y + y, full.y, [&](int row) {
      return along(first.x + x, full.x, [&](int column) { return stored(column - inside.x, row - inside.y); });
    });
  });
  return window;
}

}  // namespace

float cubic_sample(const Grid<float>& window, glm::dvec2 point) {
  const glm::ivec2 nearest(glm::floor(point + 0.5));
  const float own = window(nearest.x, nearest.y);
  if (std::isnan(own)) return kVoid;
  const glm::ivec2 cell(glm::floor(point));
  const glm::vec2 share(point - glm::dvec2(cell));
  const auto row = [&](int j) {
    const auto at = [&](int i) {
      const float height = window(cell.x + i, cell.y + j);
      return std::isnan(height) ? own : height;
    };
    return monotone_cubic(at(-1), at(0), at(1), at(2), share.x);
  };
  return monotone_cubic(row(-1), row(0), row(1), row(2), share.y);
}

bool lies_on_grid(const Placement& placement, const Georeference& grid) {
  // Text formats round their corners and cell sizes.
  constexpr double kSlackCells = 0.02;
  if (placement.rotated() && (placement.axes[0].x != 0 || placement.axes[1].y != 0)) return false;
  const glm::dvec2 low = (placement.low() - grid.south_west) / grid.cell;
  const glm::dvec2 high = (placement.high() - grid.south_west) / grid.cell;
  const glm::dvec2 cells = placement.rotated() ? glm::ivec2(placement.size.y, placement.size.x) : placement.size;
  const glm::dvec2 off = glm::max(glm::abs(low - glm::round(low)), glm::abs(high - glm::round(low) - cells));
  return std::max(off.x, off.y) < kSlackCells;
}

Grid<float> read_on_grid(const DemValues& values, const Placement& placement, const Georeference& grid,
                         glm::ivec2 corner, glm::ivec2 size) {
  const FileFromGrid source_of(placement, grid);
  const glm::dvec2 last_sample(placement.size - 1);
  glm::dvec2 low = source_of(corner);
  glm::dvec2 high = low;
  for (const glm::ivec2 far : {glm::ivec2(1, 0), glm::ivec2(0, 1), glm::ivec2(1, 1)}) {
    low = glm::min(low, source_of(corner + far * (size - 1)));
    high = glm::max(high, source_of(corner + far * (size - 1)));
  }
  const bool copied = lies_on_grid(placement, grid);
  const int reach = copied ? 0 : kCubicReach;
  const glm::ivec2 first = glm::ivec2(glm::floor(glm::clamp(low, glm::dvec2(0), last_sample) + 0.5)) - reach;
  const glm::ivec2 end = glm::ivec2(glm::floor(glm::clamp(high, glm::dvec2(0), last_sample) + 0.5)) + reach + 1;
  const Grid<float> window =
      copied ? values.read(first, end - first) : read_continued(values, placement.size, first, end);

  Grid<float> heights(size, kVoid);
  // A hair wider than the file, so that rounding opens no crack between two tiles.
  const glm::dvec2 rim(0.5 + 1e-6);
  const glm::dvec2 lowest = glm::dvec2(first + reach) - rim;
  const glm::dvec2 highest = glm::dvec2(end - reach - 1) + rim;
  for_each_cell(size, [&](int x, int y) {
    const glm::dvec2 point = source_of(corner + glm::ivec2(x, y));
    if (point.x < lowest.x || point.y < lowest.y || point.x > highest.x || point.y > highest.y) return;
    const glm::dvec2 within = point - glm::dvec2(first);
    const glm::ivec2 nearest(glm::floor(within + 0.5));
    heights(x, y) = copied ? window(nearest.x, nearest.y) : cubic_sample(window, within);
  });
  return heights;
}

}  // namespace pleinair
