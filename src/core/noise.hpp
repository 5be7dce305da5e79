#pragma once

#include <cstdint>

#include "core/math.hpp"

namespace pleinair {

/// An integer hash, so that every machine draws the same numbers.
constexpr std::uint32_t scramble(std::uint32_t bits) {
  bits = (bits ^ (bits >> 16U)) * 0x7feb352dU;
  bits = (bits ^ (bits >> 15U)) * 0x846ca68bU;
  return bits ^ (bits >> 16U);
}

inline std::uint32_t row_hash(std::uint32_t seed, int y) {
  return scramble(scramble(seed) + static_cast<std::uint32_t>(y));
}

inline float unit_in_row(std::uint32_t row, int x) {
  return static_cast<float>(static_cast<int>(scramble(row + static_cast<std::uint32_t>(x) * 0x9e3779b9U) >> 8U)) *
         0x1p-24F;
}

/// In [0, 1).
inline float random_unit(std::uint32_t seed, int x, int y = 0) { return unit_in_row(row_hash(seed, y), x); }

/// A stream of numbers that follows from its seed.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : row_(scramble(seed)) {}

  /// In [0, 1).
  float unit() { return unit_in_row(row_, throws_++); }
  float between(float low, float high) { return low + (high - low) * unit(); }
  float within(float reach) { return between(-reach, reach); }
  /// Rounds up or down by lot, so that the mean is kept.
  int about(float count) { return static_cast<int>(count + unit()); }

 private:
  std::uint32_t row_;
  int throws_ = 0;
};

/// Smooth noise in [0, 1) with features one unit apart. With a period it tiles, over positions that are not negative.
[[gnu::always_inline]] inline float value_noise(std::uint32_t seed, glm::vec2 position, int period = 0) {
  const auto whole = [](float value) {
    return static_cast<int>(value) - static_cast<int>(value < static_cast<float>(static_cast<int>(value)));
  };
  glm::ivec2 low(whole(position.x), whole(position.y));
  const glm::vec2 t = position - glm::vec2(low);
  const glm::vec2 ease = t * t * (3.0F - 2.0F * t);
  glm::ivec2 high = low + 1;
  if (period > 0) {
    low %= period;
    high %= period;
  }
  const auto along = [&](std::uint32_t row) {
    return glm::mix(unit_in_row(row, low.x), unit_in_row(row, high.x), ease.x);
  };
  return glm::mix(along(row_hash(seed, low.y)), along(row_hash(seed, high.y)), ease.y);
}

/// Octaves of value noise, in [0, 1).
inline float fractal_noise(std::uint32_t seed, glm::vec2 position, int octaves, int period = 0) {
  float sum = 0;
  float total = 0;
  float weight = 1;
  for (int octave = 0; octave < octaves; ++octave) {
    sum += weight * value_noise(seed * 31U + static_cast<std::uint32_t>(octave), position, period);
    total += weight;
    weight *= 0.5F;
    position *= 2.0F;
    period *= 2;
  }
  return sum / total;
}

}  // namespace pleinair
