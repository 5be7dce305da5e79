#include "output/pack.hpp"
#include "paint/readout.hpp"

namespace pleinair {

Readout plate_of(const RenderedFrame& frame, std::size_t slice) {
  // Where the nearer plates hide all but this share, the plate takes the picture's own colour instead of noise.
  constexpr float kHidden = 0.002F;
  const Readout& through = slice < frame.nearer.size() ? frame.nearer[slice] : frame.picture;
  if (slice == 0) return through;

  const std::size_t count = static_cast<std::size_t>(frame.size.x) * static_cast<std::size_t>(frame.size.y);
  Readout plate{SampleType::Float, std::vector<std::byte>(count * sizeof(glm::vec4))};
  for (std::size_t i = 0; i < count; ++i) {
    const glm::vec4 front = pixel_of(frame.nearer[slice - 1], i);
    const glm::vec4 both = pixel_of(through, i);
    const float open = std::max(1 - front.a, 0.0F);
    const float filler = (1 - glm::smoothstep(kHidden, 4 * kHidden, open)) * kHidden;
    // Only the last plate is filled in behind the others; a middle one stays clear there.
    glm::vec4 pixel =
        glm::max(both - front + (slice == frame.nearer.size() ? both * filler : glm::vec4(0)), 0.0F) / (open + filler);
    pixel.a = std::min(pixel.a, 1.0F);
    store_bytes(&plate.bytes[i * sizeof pixel], pixel);
  }
  return plate;
}

}  // namespace pleinair
