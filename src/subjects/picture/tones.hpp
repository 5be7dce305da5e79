// A tone is about the square root of a premultiplied colour and of its alpha. Equal steps of it look equally large.
#pragma once

#include "image/field.hpp"
#include "paint/request.hpp"

namespace pleinair {

using Tones = Field<glm::vec4>;

/// Guard: a plain root would make much of the noise in a channel that is nearly black.
constexpr float kToneToe = 0.05F;

inline glm::vec4 tone_of(glm::vec4 color) {
  return glm::sqrt(color * (1 + 2 * kToneToe) + kToneToe * kToneToe) - kToneToe;
}
inline glm::vec4 color_of(glm::vec4 tone) { return tone * (tone + 2 * kToneToe) / (1 + 2 * kToneToe); }

/// With this many rows.
Tones tones_of(Picture picture, int rows);
Picture picture_of(Tones tones);

inline float lightness_of(glm::vec4 tone) { return 0.3F * tone.r + 0.55F * tone.g + 0.15F * tone.b; }

/// How much unlike two tones look: about 1 for black and white. Past white, only their ratio counts.
[[gnu::always_inline]] inline float unlikeness(glm::vec4 a, glm::vec4 b) {
  const glm::vec4 apart = a - b;
  const float lighter = lightness_of(apart);
  // Taste: a change of hue alone counts for more than its channels say.
  const glm::vec3 hue = glm::vec3(apart) - lighter;
  return std::sqrt(lighter * lighter + 0.8F * glm::dot(hue, hue) + apart.a * apart.a) /
         std::max(0.5F * lightness_of(a + b), 1.0F);
}

}  // namespace pleinair
