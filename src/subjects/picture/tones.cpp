#include "subjects/picture/tones.hpp"

#include "shared/picture.h"

namespace pleinair {

Tones tones_of(Picture picture, int rows) {
  constexpr float kSigma = 0.45F;
  const float aspect = static_cast<float>(picture.width()) / static_cast<float>(picture.height());
  for (glm::vec4& pixel : picture.cells())
    pixel = glm::max(tone_of(glm::clamp(pixel, glm::vec4(0), glm::vec4(glm::vec3(glsl::kBrightestHalf), 1))), 0.0F);
  Tones tones{std::move(picture), aspect};
  return rows == tones.grid.height() ? tones : resampled(tones, size_with_rows(rows, aspect), kSigma);
}

Picture picture_of(Tones tones) {
  for (glm::vec4& tone : tones.grid.cells()) tone = color_of(tone);
  return std::move(tones.grid);
}

}  // namespace pleinair
