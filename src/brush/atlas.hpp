#pragma once

#include <glm/gtc/type_precision.hpp>

#include "brush/brush_set.hpp"

namespace pleinair {

/// A set's brushes in one image. shaders/paint/strokes/spread.glsl describes its channels.
struct BrushAtlas {
  BrushAtlas(const BrushSet& brushes, int threads);

  Grid<glm::u8vec4> pixels;
  /// The set's.
  std::vector<int> list;
};

/// Values about 0, from -0.5 to 0.5, as bytes about kMiddleByte.
inline glm::u8vec4 centred_bytes(glm::vec4 values) {
  return glm::u8vec4(glm::clamp(values * 255.0F + (kMiddleByte + 0.5F), 0.0F, 255.0F));
}

}  // namespace pleinair
