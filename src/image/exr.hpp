#pragma once

#include <array>
#include <map>

#include "image/packed_pixels.hpp"

namespace pleinair {

struct ExrHeader {
  /// Pixels of the data window that lie outside the display window, on each side.
  int overscan = 0;
  std::string compression = "piz";
  /// For column vectors.
  glm::mat4 camera_from_world{1};
  glm::mat4 ndc_from_world{1};
  double fps = 24;
  std::array<std::uint32_t, 2> time_code{};
  float pixel_aspect = 1;
  std::array<float, 8> chromaticities{};
  std::map<std::string, std::string> texts;
};

/// The bytes of an EXR file, from halves and floats. They hold nothing that differs from run to run.
std::string encode_exr(const PackedPixels& pixels, const ExrHeader& header);

/// The time and flags word of an SMPTE 12M time code, non-drop, which wraps at 24 hours.
std::uint32_t smpte_time_code(int frame, double fps);

}  // namespace pleinair
