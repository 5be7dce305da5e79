#pragma once

#include "terrain/terrain.hpp"
#include "terrain/vectors.hpp"

namespace pleinair {

/// A key's path on the map, with its corners rounded.
struct SmoothPath {
  /// Bends shorter than `metres` are smoothed away. The terrain may be null.
  SmoothPath(const Setting& places, const Terrain* terrain, double metres);

  /// At even steps of its length.
  Polyline spots;
  /// Of the bell that smoothed it, in those steps.
  double width;
};

/// With a bell that is this many steps wide to each side. Past its ends a row goes on as its own image turned half
/// round, so that the ends stay where they are.
template <class Value>
std::vector<Value> blurred_row(const std::vector<Value>& row, double steps) {
  const auto last = std::ssize(row) - 1;
  const auto reach = std::min(static_cast<std::ptrdiff_t>(std::ceil(3 * steps)), last);
  const auto at = [&](std::ptrdiff_t i) {
    const std::ptrdiff_t end = std::clamp<std::ptrdiff_t>(i, 0, last);
    return 2.0 * row[static_cast<std::size_t>(end)] - row[static_cast<std::size_t>(2 * end - i)];
  };
  std::vector<Value> result;
  for (std::ptrdiff_t i = 0; i <= last; ++i) {
    Value sum(0);
    double total = 0;
    for (std::ptrdiff_t offset = -reach; offset <= reach; ++offset) {
      const double weight = std::exp(-0.5 * std::pow(static_cast<double>(offset) / steps, 2));
      sum += at(i + offset) * weight;
      total += weight;
    }
    result.push_back(sum / total);
  }
  return result;
}

/// Smoothly, at a share of the row's length.
template <class Value>
Value value_along(const std::vector<Value>& row, double share) {
  const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(row.size() - 1);
  const std::size_t i = std::min(static_cast<std::size_t>(place), row.size() - 2);
  const Value before = i > 0 ? row[i - 1] : 2.0 * row[i] - row[i + 1];
  const Value after = i + 2 < row.size() ? row[i + 2] : 2.0 * row[i + 1] - row[i];
  const double t = place - static_cast<double>(i);
  const double s = 1 - t;
  return (before * s * s * s + row[i] * (4 - 3 * t * t * (2 - t)) + row[i + 1] * (4 - 3 * s * s * (2 - s)) +
          after * t * t * t) /
         6.0;
}

}  // namespace pleinair
