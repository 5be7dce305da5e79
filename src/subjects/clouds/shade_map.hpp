#pragma once

#include "core/grid.hpp"
#include "subjects/clouds/weather.hpp"

namespace pleinair {

/// The shadows of the heaps around the camera.
struct CloudShadeMap {
  glsl::CloudShadeBlock block;
  /// How many texels each lies inside a shadow's edge, and the height of the cloud that casts it. Empty if no shadow
  /// is cast.
  Grid<glm::vec2> texels = {};
};

CloudShadeMap map_cloud_shadows(const Moment& moment, const Weather& weather);

}  // namespace pleinair
