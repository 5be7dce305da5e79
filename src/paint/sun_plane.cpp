#include "paint/sun_plane.hpp"

namespace pleinair {

SunPlane::SunPlane(const Look& look, const View& view) {
  const glm::dmat3 axes = view.station ? view.station->axes : glm::dmat3(1);
  glm::dvec3 lamp = axes * glm::dvec3(look.light.sun);
  // Guard: the lamp is rounded anew at each station, which far from home would shake the plane by a metre.
  for (const glm::dvec3 fixed : {look.day.sun, look.day.moon}) {
    if (glm::distance(lamp, fixed) < 1e-5) lamp = fixed;
  }
  lamp = glm::normalize(lamp);
  across = glm::normalize(glm::cross(glm::dvec3(0, 1e-3, 1), lamp));
  upward = glm::cross(lamp, across);
  eye = of(view.station ? view.station->globe.world_from_map(view.pose.position) : view.pose.position);
  across = across * axes;
  upward = upward * axes;
}

}  // namespace pleinair
