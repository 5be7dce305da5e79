#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

#include "core/math.hpp"

namespace pleinair {

/// A dense two-dimensional array, row by row.
template <class T>
class Grid {
 public:
  Grid() = default;
  explicit Grid(glm::ivec2 size, const T& fill = T{})
      : size_(size), cells_(static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y), fill) {}

  [[nodiscard]] glm::ivec2 size() const { return size_; }
  [[nodiscard]] int width() const { return size_.x; }
  [[nodiscard]] int height() const { return size_.y; }
  [[nodiscard]] bool empty() const { return cells_.empty(); }
  [[nodiscard]] std::size_t bytes() const { return cells_.size() * sizeof(T); }
  [[nodiscard]] bool all_alike() const {
    return std::ranges::adjacent_find(cells(), std::not_equal_to()) == cells().end();
  }
  [[nodiscard]] std::vector<T>& cells() { return cells_; }
  [[nodiscard]] const std::vector<T>& cells() const { return cells_; }

  T& operator()(int x, int y) { return cells_[index(x, y)]; }
  const T& operator()(int x, int y) const { return cells_[index(x, y)]; }

  /// Beyond the border, the nearest cell.
  [[nodiscard]] const T& clamped(int x, int y) const {
    return (*this)(std::clamp(x, 0, size_.x - 1), std::clamp(y, 0, size_.y - 1));
  }

  /// Bilinear, with cell (0, 0) at position (0, 0).
  [[nodiscard]] T sample(glm::dvec2 position) const {
    const glm::ivec2 cell(glm::floor(position));
    const glm::vec2 share(position - glm::dvec2(cell));
    return glm::mix(glm::mix(clamped(cell.x, cell.y), clamped(cell.x + 1, cell.y), share.x),
                    glm::mix(clamped(cell.x, cell.y + 1), clamped(cell.x + 1, cell.y + 1), share.x), share.y);
  }

 private:
  [[nodiscard]] std::size_t index(int x, int y) const {
    return static_cast<std::size_t>(y) * static_cast<std::size_t>(size_.x) + static_cast<std::size_t>(x);
  }

  glm::ivec2 size_{0};
  std::vector<T> cells_;
};

/// Calls visit(x, y) for each cell of a grid of this size, row by row.
template <class Visit>
void for_each_cell(glm::ivec2 size, Visit visit) {
  for (int y = 0; y < size.y; ++y) {
    for (int x = 0; x < size.x; ++x) visit(x, y);
  }
}

}  // namespace pleinair
