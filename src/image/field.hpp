// A spot is a position on a picture: in its heights from its middle, with y up.
#pragma once

#include <bit>

#include "core/grid.hpp"

namespace pleinair {

/// Four floats in one register. Fitting strokes is mostly looking tones up, and compilers leave GLM's apart.
using Lanes [[gnu::vector_size(16)]] = float;

/// Values all over a picture, top row first.
template <class Value>
struct Field {
  Grid<Value> grid;
  /// Of the picture, which its grid need only be close to.
  float aspect = 1;

  /// The side of a cell.
  [[nodiscard]] float step() const { return 1 / static_cast<float>(grid.height()); }
  [[nodiscard]] std::size_t bytes() const { return grid.bytes(); }

  [[nodiscard]] glm::vec2 spot_of(int x, int y) const {
    return ((glm::vec2(x, y) + 0.5F) / glm::vec2(grid.size()) - 0.5F) * glm::vec2(aspect, -1);
  }

  /// Bilinear. Past the border it is as on the border.
  [[nodiscard, gnu::always_inline]] Value at(glm::vec2 spot) const {
    const glm::vec2 size(grid.size());
    const float x = std::min(std::max(spot.x * (size.x / aspect) + (0.5F * size.x - 0.5F), 0.0F), size.x - 1);
    const float y = std::min(std::max((0.5F * size.y - 0.5F) - spot.y * size.y, 0.0F), size.y - 1);
    const glm::ivec2 low(x, y);
    const Value* above = &grid(low.x, low.y);
    const Value* below = low.y + 1 < grid.height() ? above + grid.width() : above;
    const int right = low.x + 1 < grid.width() ? 1 : 0;
    const glm::vec2 share = glm::vec2(x, y) - glm::vec2(low);
    const auto blend = [](auto from, auto to, float part) { return from + (to - from) * part; };
    const auto value = [](const Value* cell) {
      if constexpr (sizeof(Value) == sizeof(Lanes))
        return std::bit_cast<Lanes>(*cell);
      else
        return *cell;
    };
    return std::bit_cast<Value>(blend(blend(value(above), value(above + right), share.x),
                                      blend(value(below), value(below + right), share.x), share.y));
  }
};

inline glm::ivec2 size_with_rows(int rows, float aspect) {
  return {std::max(static_cast<int>(std::lround(static_cast<float>(rows) * aspect)), 1), rows};
}

/// For each cell of a new row, a run of weights on the cells of an old one.
struct Taps {
  std::vector<int> firsts;
  std::vector<float> weights;
  int count = 0;

  /// A Gaussian of `sigma` cells of the coarser row, which is cut off at the ends.
  Taps(int from, int to, float sigma);
};

/// Blurs a field by `sigma` cells of the coarser grid, and gives it another size.
template <class Value>
Field<Value> resampled(const Field<Value>& field, glm::ivec2 size, float sigma) {
  const Grid<Value>& old = field.grid;
  const Taps down(old.height(), size.y, sigma);
  const Taps across(old.width(), size.x, sigma);
  Field<Value> result{Grid<Value>(size), field.aspect};
  std::vector<Value> row(static_cast<std::size_t>(old.width()));
  const float* row_weight = down.weights.data();
  for (int y = 0; y < size.y; ++y) {
    std::ranges::fill(row, Value(0));
    for (int tap = 0; tap < down.count; ++tap, ++row_weight) {
      const Value* from = &old(0, down.firsts[static_cast<std::size_t>(y)] + tap);
      const float share = *row_weight;
      for (std::size_t x = 0; x < row.size(); ++x) row[x] += from[x] * share;
    }
    const float* weight = across.weights.data();
    for (int x = 0; x < size.x; ++x) {
      const Value* from = row.data() + across.firsts[static_cast<std::size_t>(x)];
      Value sum(0);
      for (int tap = 0; tap < across.count; ++tap) sum += from[tap] * *weight++;
      result.grid(x, y) = sum;
    }
  }
  return result;
}

template <class Value>
Field<Value> blurred(const Field<Value>& field, float sigma) {
  return resampled(field, field.grid.size(), sigma);
}

template <class Value>
Field<Value> halved(const Field<Value>& field, float sigma) {
  return resampled(field, (field.grid.size() + 1) / 2, sigma);
}

/// A field of the same shape, of make(x, y).
template <class Value, class Make>
auto field_like(const Field<Value>& field, Make make) {
  Field<decltype(make(0, 0))> result{Grid<decltype(make(0, 0))>(field.grid.size()), field.aspect};
  for_each_cell(field.grid.size(), [&](int x, int y) { result.grid(x, y) = make(x, y); });
  return result;
}

}  // namespace pleinair
