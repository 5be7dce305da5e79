#pragma once

#include <array>
#include <functional>
#include <map>
#include <span>

#include "image/packed_pixels.hpp"

namespace pleinair {

struct ExrHeader {
  /// Pixels of the data window that lie outside the display window, on each side.
  int overscan = 0;
  std::string compression = "zip";
  /// For column vectors.
  glm::mat4 camera_from_world{1};
  glm::mat4 ndc_from_world{1};
  double fps = 24;
  std::array<std::uint32_t, 2> time_code{};
  float pixel_aspect = 1;
  std::array<float, 8> chromaticities{};
  std::map<std::string, std::string> texts;
};

/// Halves and floats that are made as the file needs them, so that they are still in the processor's cache.
struct ExrRows {
  glm::ivec2 size{0};
  std::vector<Channel> channels;
  /// Writes a row, counted from the top, to a place for each channel. The places need not be aligned. Thread-safe.
  std::function<void(int, std::span<std::byte* const>)> fill;
};

/// The bytes of an EXR file. They hold nothing that differs from run to run. They may take the memory of `spare`,
/// since the system is slow to hand out so many new pages.
std::string encode_exr(const ExrRows& rows, const ExrHeader& header, std::string spare = {}, int threads = 1);

/// The time and flags word of an SMPTE 12M time code, non-drop, which wraps at 24 hours.
std::uint32_t smpte_time_code(int frame, double fps);

}  // namespace pleinair
