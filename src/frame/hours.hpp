#pragma once

#include "scene/setting.hpp"
#include "shared/look.h"
#include "terrain/sun_path.hpp"

namespace pleinair {

/// A painter's colours for one height of the sun. configs/spec/hours.yaml describes them.
struct Hour {
  glm::vec3 zenith;
  glm::vec3 band;
  glm::vec3 horizon;
  glm::vec3 far_horizon;
  glm::vec3 glow_color;
  float glow;
  glm::vec3 haze;
  /// Each with its intensity.
  glm::vec3 sunlight;
  glm::vec3 shade;
  glm::vec3 cloud_light;
  glm::vec3 cloud_shade;
};

constexpr int kDayHour = glsl::kHours - 2;

/// In the order of glsl::HoursLook. `hours` is the scene's key, and is not `none`.
Hour named_hour(const Setting& hours, int index);

/// Between the named hours around the sun's place. `hours` is the scene's key, and is not `none`.
Hour hour_at(const Setting& hours, const SunPlace& sun);

/// A colour that the scene gives itself holds at every hour.
void color_air(glsl::AirLook& air, const Hour& hour, const Setting& sky, const Setting& haze);

}  // namespace pleinair
