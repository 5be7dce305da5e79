#pragma once

#include "terrain/terrain.hpp"

namespace pleinair {

/// In degrees.
struct SunPlace {
  /// Clockwise from true north where the sun is placed by the time, and else as the scene gives it.
  double azimuth;
  double elevation;
  /// Clockwise from the world's y axis, which a map's projection may turn from true north.
  double world_azimuth;
};

/// The azimuth and the elevation at which the sun is seen, at seconds since 1970 and a longitude and latitude.
glm::dvec2 almanac_sun(double seconds, glm::dvec2 lon_lat);

/// Where the scene's sun stands over its terrain, which may be null. The scene must outlive it. Thread-safe.
class SunPath {
 public:
  SunPath(const Scene& scene, const Terrain* terrain);

  [[nodiscard]] SunPlace at(double time) const;

 private:
  const Scene& scene_;
  std::optional<glm::dvec2> center_;
  /// The world's azimuth of true north.
  double north_ = 0;
};

}  // namespace pleinair
