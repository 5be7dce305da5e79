#include "output/pack.hpp"
#include "paint/readout.hpp"

namespace pleinair {
namespace {

/// `through` is the picture as far as the plate's own end, and `front` its part in the nearer plates.
glm::vec4 cut_from(glm::vec4 through, glm::vec4 front, bool is_last) {
  // Where the nearer plates hide all but this share, the plate takes the picture's own colour instead of noise.
  constexpr float kHidden = 0.002F;
  const float open = std::max(1 - front.a, 0.0F);
  const float filler = (1 - glm::smoothstep(kHidden, 4 * kHidden, open)) * kHidden;
  // Only the last plate is filled in behind the others; a middle one stays clear there.
  glm::vec4 pixel = glm::max(through - front + (is_last ? through * filler : glm::vec4(0)), 0.0F) / (open + filler);
  pixel.a = std::min(pixel.a, 1.0F);
  return pixel;
}

/// Changes a plate and what is behind it as little as it can, so that their stack gives `whole`. They differ from it a
/// little along the plate's edge, where strokes whose anchors it hid have come back.
void reconcile(glm::vec4 whole, glm::vec4& front, glm::vec4& behind) {
  // Taste: from this alpha on the front takes all of the difference, and so leaves no ghost in the plate behind.
  constexpr float kSolid = 0.6F;
  // Guard: what shows through less than this cannot be told from noise.
  constexpr float kLeastOpen = 0.004F;
  const float open = std::max(1 - front.a, 0.0F);
  const float through = open / (open * open + kLeastOpen * kLeastOpen);
  const auto lacking = [&] { return whole - front - open * behind; };
  behind += lacking() * through * glm::vec4(glm::vec3(1 - glm::smoothstep(0.0F, kSolid, front.a)), 1);
  behind = {glm::max(glm::vec3(behind), 0.0F), std::clamp(behind.a, 0.0F, 1.0F)};
  if (front.a > 0) front = {glm::max(glm::vec3(front + lacking()), 0.0F), front.a};
  behind = {glm::max(glm::vec3(behind + lacking() * through), 0.0F), behind.a};
}

glm::vec4 complete_plate(const RenderedFrame& frame, std::size_t slice, std::size_t pixel) {
  glm::vec4 rest = pixel_of(frame.picture, pixel);
  for (std::size_t cut = 0; cut < frame.nearer.size(); ++cut) {
    glm::vec4 front = pixel_of(frame.nearer[cut], pixel);
    glm::vec4 behind = pixel_of(frame.beyond[cut], pixel);
    reconcile(rest, front, behind);
    if (cut == slice) return front;
    rest = behind;
  }
  return rest;
}

}  // namespace

Readout plate_of(const RenderedFrame& frame, std::size_t slice) {
  const bool is_last = slice == frame.nearer.size();
  const Readout& through = is_last ? frame.picture : frame.nearer[slice];
  if (slice == 0 && frame.beyond.empty()) return through;

  const std::size_t count = static_cast<std::size_t>(frame.size.x) * static_cast<std::size_t>(frame.size.y);
  std::vector<glm::vec4> plate(count);
  for (std::size_t i = 0; i < count; ++i) {
    plate[i] = frame.beyond.empty() ? cut_from(pixel_of(through, i), pixel_of(frame.nearer[slice - 1], i), is_last)
                                    : complete_plate(frame, slice, i);
  }
  return readout_of_floats(std::move(plate));
}

}  // namespace pleinair
