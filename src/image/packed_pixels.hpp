#pragma once

#include <cstddef>
#include <cstdint>
#include <glm/glm.hpp>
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

/// Makes room for all the pixels of its size and channels.
void allocate(PackedPixels& pixels);

/// Eight-bit RGB from values that are already encoded, 0 to 1.
PackedPixels pack_rgb(const Grid<glm::vec3>& colors);

}  // namespace pleinair
