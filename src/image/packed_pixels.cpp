#include "image/packed_pixels.hpp"

#include <array>

namespace pleinair {

std::size_t bytes_of(SampleType type) {
  constexpr std::array<std::size_t, 4> kBytes = {1, 2, 2, 4};
  return kBytes.at(static_cast<std::size_t>(type));
}

std::size_t PackedPixels::pixel_bytes() const {
  std::size_t total = 0;
  for (const Channel& channel : channels) total += bytes_of(channel.type);
  return total;
}

void allocate(PackedPixels& pixels) {
  pixels.bytes.resize(static_cast<std::size_t>(pixels.size.x) * static_cast<std::size_t>(pixels.size.y) *
                      pixels.pixel_bytes());
}

PackedPixels pack_rgb(const Grid<glm::vec3>& colors) {
  PackedPixels pixels{colors.size(), {{"R", SampleType::Byte}, {"G", SampleType::Byte}, {"B", SampleType::Byte}}};
  for (const glm::vec3& color : colors.cells()) {
    for (int c = 0; c < 3; ++c)
      pixels.bytes.push_back(static_cast<std::byte>(std::lrint(std::clamp(color[c], 0.0F, 1.0F) * 255)));
  }
  return pixels;
}

}  // namespace pleinair
