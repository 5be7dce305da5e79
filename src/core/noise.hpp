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

/// In [0, 1).
inline float random_unit(std::uint32_t seed, int x, int y = 0) {
  const std::uint32_t row = scramble(scramble(seed) + static_cast<std::uint32_t>(y));
  return static_cast<float>(scramble(row + static_cast<std::uint32_t>(x) * 0x9e3779b9U) >> 8U) / 16777216.0F;
}

/// Smooth noise in [0, 1) with features one unit apart. With a period it tiles.
inline float value_noise(std::uint32_t seed, glm::vec2 position, int period = 0) {
  const glm::ivec2 cell(glm::floor(position));
  const glm::vec2 t = position - glm::vec2(cell);
  const glm::vec2 ease = t * t * (3.0F - 2.0F * t);
  const auto corner = [&](int dx, int dy) {
    const auto wrap = [&](int index) { return period == 0 ? index : index - floor_div(index, period) * period; };
    return random_unit(seed, wrap(cell.x + dx), wrap(cell.y + dy));
  };
  return glm::mix(glm::mix(corner(0, 0), corner(1, 0), ease.x), glm::mix(corner(0, 1), corner(1, 1), ease.x), ease.y);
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
