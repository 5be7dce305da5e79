#pragma once

#include <Imath/half.h>

#include <cstring>

#include "paint/frame.hpp"

namespace pleinair {

template <class Value>
Value load_bytes(const std::byte* from) {
  Value value;
  std::memcpy(static_cast<void*>(&value), from, sizeof value);
  return value;
}

template <class Value>
std::byte* store_bytes(std::byte* to, Value value) {
  std::memcpy(to, &value, sizeof value);
  return to + sizeof value;
}

inline glm::vec4 pixel_of(const Readout& readout, std::size_t index) {
  if (readout.type == SampleType::Float) return load_bytes<glm::vec4>(&readout.bytes[index * sizeof(glm::vec4)]);
  const auto bits = load_bytes<std::array<std::uint16_t, 4>>(&readout.bytes[index * sizeof(std::uint64_t)]);
  return {imath_half_to_float(bits[0]), imath_half_to_float(bits[1]), imath_half_to_float(bits[2]),
          imath_half_to_float(bits[3])};
}

inline Readout readout_of_floats(std::vector<glm::vec4> pixels) {
  const auto kept = std::make_shared<const std::vector<glm::vec4>>(std::move(pixels));
  return {SampleType::Float, std::as_bytes(std::span(*kept)), kept};
}

/// The index of the first pixel of a row that is counted from the top, with `inset` pixels cropped all round.
inline std::size_t row_start(glm::ivec2 size, int row, int inset = 0) {
  return static_cast<std::size_t>(size.y - 1 - inset - row) * static_cast<std::size_t>(size.x) +
         static_cast<std::size_t>(inset);
}

}  // namespace pleinair
