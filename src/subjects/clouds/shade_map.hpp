#pragma once

#include <mutex>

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

/// Those that plans still hold, so that a picture and its mirrors share one. Thread-safe.
class CloudShadeMaps {
 public:
  /// The terrain may be null.
  explicit CloudShadeMaps(const Terrain* terrain) : terrain_(terrain) {}

  std::shared_ptr<const CloudShadeMap> at(const Moment& moment, const Weather& weather);

 private:
  const Terrain* terrain_;
  std::mutex mutex_;
  /// By time, which also decides the sun and the camera's place on the map.
  std::map<double, std::weak_ptr<const CloudShadeMap>> held_;
};

}  // namespace pleinair
