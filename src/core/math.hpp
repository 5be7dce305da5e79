#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <glm/glm.hpp>

namespace pleinair {

/// Rounds toward minus infinity, so that grids continue across zero.
template <class Int>
constexpr Int floor_div(Int value, Int divisor) {
  return value / divisor - (value % divisor < 0 ? 1 : 0);
}

template <class Int>
constexpr Int ceil_div(Int value, Int divisor) {
  return floor_div<Int>(value + divisor - 1, divisor);
}

/// For exponents within ±1022. Planning calls it too often for std::ldexp.
constexpr double pow2(int exponent) {
  return std::bit_cast<double>(static_cast<std::uint64_t>(exponent + 1023) << 52U);
}

inline float linear_from_srgb(float encoded) {
  return encoded <= 0.04045F ? encoded / 12.92F : std::pow((encoded + 0.055F) / 1.055F, 2.4F);
}

inline float srgb_from_linear(float linear) {
  return linear <= 0.0031308F ? linear * 12.92F : 1.055F * std::pow(linear, 1.0F / 2.4F) - 0.055F;
}

/// The unit vector at a compass azimuth and an elevation, both in degrees.
inline glm::dvec3 direction_from(double azimuth, double elevation) {
  const double level = std::cos(glm::radians(elevation));
  return {std::sin(glm::radians(azimuth)) * level, std::cos(glm::radians(azimuth)) * level,
          std::sin(glm::radians(elevation))};
}

/// Degrees clockwise from north, in (-180, 180].
inline double azimuth_of(glm::dvec2 direction) { return glm::degrees(std::atan2(direction.x, direction.y)); }

}  // namespace pleinair
