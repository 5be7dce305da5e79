#pragma once

#include <deque>
#include <functional>
#include <mutex>

#include "core/grid.hpp"
#include "subjects/clouds/weather.hpp"

namespace pleinair {

/// How many texels each lies inside a shadow's edge, and the height of the cloud that casts it.
using CloudShadeTexels = Grid<glm::vec2>;

/// The shadows of the heaps around the camera.
struct CloudShadeMap {
  glsl::CloudShadeBlock block;
  /// Null if no shadow is cast.
  std::shared_ptr<const CloudShadeTexels> texels = {};
};

/// The texels drift with the clouds, so frames share them until the sun, the cover or the camera's texel changes.
/// Thread-safe.
class CloudShadeMaps {
 public:
  /// The terrain may be null.
  explicit CloudShadeMaps(const Terrain* terrain) : terrain_(terrain) {}

  CloudShadeMap at(const Moment& moment, const Weather& weather);

 private:
  struct Drawn {
    std::string digest;
    std::shared_ptr<const CloudShadeTexels> texels;
  };

  std::shared_ptr<const CloudShadeTexels> remembered(const std::string& digest,
                                                     const std::function<CloudShadeTexels()>& draw);

  const Terrain* terrain_;
  std::mutex mutex_;
  std::deque<Drawn> latest_;
};

}  // namespace pleinair
