#include "terrain/edits/ground_edit.hpp"

#include "shared/land.h"

namespace pleinair {

bool GroundEdit::is_water() const { return static_cast<int>(rule.material) == glsl::kWater + 1; }

glsl::Edit GroundEdit::filtered(float texel_m) const {
  // Guard: anything narrower would alias.
  const float least = 1.4F * texel_m;
  glsl::Edit edit = rule;
  const int shape = static_cast<int>(rule.shape);
  const float dimensions = shape == glsl::kStrip ? 1 : 2;
  float reach = 0;
  if (kind() == glsl::kMorph) {
    reach = 1;
  } else if (kind() == glsl::kWave) {
    edit.strength *=
        glm::smoothstep(2.0F, 4.0F, rule.wavelength / texel_m) * glm::smoothstep(0.5F, 1.5F, rule.half_width / texel_m);
    reach = edit.strength > 0 ? std::min(rule.half_width, rule.front) : 0;
  } else if (shape == glsl::kArea || kind() == glsl::kFlatten) {
    const float radius = shape == glsl::kArea ? static_cast<float>(outline->usual_metres()) / 8 : rule.half_width;
    edit.falloff = std::max(rule.falloff, least);
    edit.strength *= std::pow(std::min((radius + rule.falloff) / least, 1.0F), dimensions);
    reach = rule.half_width + edit.falloff;
  } else {
    edit.half_width = std::max(rule.half_width, least);
    edit.strength *= std::pow(rule.half_width / edit.half_width, dimensions);
    reach = edit.half_width * (kind() == glsl::kCrater ? glsl::kCraterEnds : 1);
  }
  if (kind() != glsl::kMorph && kind() != glsl::kWave) {
    reach = std::max(reach, rule.paint_width + glsl::kPaintReach * texel_m);
    // Long before this it covers too little of a pixel to be seen.
    const float across =
        shape == glsl::kArea ? static_cast<float>(outline->usual_metres()) : rule.half_width + rule.falloff;
    const float kept = glm::smoothstep(1.0F / 400, 1.0F / 150, across / texel_m);
    edit.strength *= kept;
    edit.presence *= kept;
    if (kept <= 0) reach = 0;
  }
  edit.reach = reach;
  return edit;
}

EditRange GroundEdit::range(const glsl::Edit& on_level, glm::dvec2 levels) const {
  const float size = rule.size * rule.strength;
  const bool falls_off = static_cast<int>(rule.shape) == glsl::kArea || kind() == glsl::kFlatten;
  const float steepness = 1.6F * std::abs(rule.size) * on_level.strength /
                          std::max(falls_off ? on_level.falloff : on_level.half_width, 1e-3F);
  if (rule.is_level > 0) levels = glm::dvec2(rule.level);
  const auto floor = static_cast<float>(levels.x);
  const auto ceiling = static_cast<float>(levels.y);
  switch (kind()) {
    case glsl::kCrater:
      return {.down = size, .up = size * rule.rim, .slope = steepness * (1 + 2 * rule.rim)};
    case glsl::kRaise:
      return {.down = std::max(-size, 0.0F), .up = std::max(size, 0.0F), .slope = steepness};
    case glsl::kFlatten:
      return {.floor = floor, .ceiling = ceiling, .slope = on_level.strength};
    case glsl::kChannel:
      return {.floor = floor, .ceiling = ceiling, .down = size, .slope = 3 * steepness + on_level.strength};
    case glsl::kWave:
      return {.down = std::abs(size),
              .up = std::abs(size),
              .slope = 8 * std::abs(rule.size) * on_level.strength / rule.wavelength};
    default:
      return {};
  }
}

}  // namespace pleinair
