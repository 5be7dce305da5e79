#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <glm/glm.hpp>
#include <map>
#include <string>
#include <vector>

#include "core/grid.hpp"

namespace pleinair {

enum class SampleType : std::uint8_t { Byte, Short, Half, Float };

std::size_t bytes_of(SampleType type);

struct Channel {
  std::string name;
  SampleType type = SampleType::Half;
};

/// Pixels ready for a file: the channels of each pixel side by side, top row first.
struct PackedPixels {
  glm::ivec2 size{0};
  std::vector<Channel> channels;
  std::vector<std::byte> bytes;

  [[nodiscard]] std::size_t pixel_bytes() const;
};

/// Eight-bit RGB from values that are already encoded, 0 to 1.
PackedPixels pack_rgb(const Grid<glm::vec3>& colors);

struct ExrHeader {
  /// Pixels of the data window that lie outside the display window, on each side.
  int overscan = 0;
  std::string compression = "piz";
  /// For column vectors.
  glm::mat4 camera_from_world{1};
  glm::mat4 ndc_from_world{1};
  double fps = 24;
  int frame = 0;
  std::array<float, 8> chromaticities{};
  std::map<std::string, std::string> texts;
};

/// The bytes of an EXR file. They hold nothing that differs from run to run.
std::string encode_exr(const PackedPixels& pixels, const ExrHeader& header);

/// The time and flags word of an SMPTE 12M time code, non-drop, which wraps at 24 hours.
std::uint32_t smpte_time_code(int frame, double fps);

}  // namespace pleinair
