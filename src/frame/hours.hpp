#pragma once

#include "scene/setting.hpp"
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

/// Between the named hours around the sun's place. `hours` is the scene's key, and is not `none`.
Hour hour_at(const Setting& hours, const SunPlace& sun);

}  // namespace pleinair
