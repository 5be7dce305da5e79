#pragma once

#include <vector>

#include "core/math.hpp"

namespace pleinair {

/// Between b and c. It keeps planes flat and never overshoots, so a cliff grows no lip.
inline float monotone_cubic(float a, float b, float c, float d, float t) {
  if (t == 0) return b;
  const auto slope = [](float before, float after) {
    return before * after > 0 ? 2 * before * after / (before + after) : 0.0F;
  };
  const float rest = 1 - t;
  return b + (c - b) * t * t * (3 - 2 * t) + t * rest * (slope(b - a, c - b) * rest - slope(c - b, d - c) * t);
}

/// Where a row of block texels falls in a source level, with the land mirrored at the DEM's edges.
struct AxisTaps {
  struct Tap {
    /// The source texel at or before it, in the window, and how far it is toward the next.
    int index;
    float share;
    /// Samples by which it lies outside the DEM.
    double outside;
  };

  std::vector<Tap> taps;
  /// The window of source texels, with room for a cubic.
  int first = 0;
  int count = 0;

  AxisTaps(int first_texel, int texels, int level, int source_level, int dem_samples) {
    int last = 0;
    for (int i = 0; i < texels; ++i) {
      const double sample = (first_texel + i + 0.5) * pow2(level);
      const double source = std::abs(std::remainder(sample, 2.0 * dem_samples)) / pow2(source_level) - 0.5;
      const int index = static_cast<int>(std::floor(source));
      taps.push_back({index, static_cast<float>(source - index), std::max({0.0, -sample, sample - dem_samples})});
      first = i == 0 ? index - 1 : std::min(first, index - 1);
      last = std::max(last, index + 2);
    }
    count = last - first + 1;
    for (Tap& tap : taps) tap.index -= first;
  }

  const Tap& operator[](int i) const { return taps[static_cast<std::size_t>(i)]; }
};

}  // namespace pleinair
