#include "camera/globe_turn.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace pleinair {

std::string suggest_globe_turn(const Globe& globe, glm::dvec3 sun) {
  // Taste: in radii, from where the disc fills four fifths of the frame's height; and in degrees east of noon.
  constexpr double kHeight = 3.1;
  constexpr glm::dvec2 kPastNoon(55, 20);
  const glm::dvec2 noon = globe.lon_lat_of(sun);
  const auto key = [&](int frame, double past_noon) {
    return fmt::format("  - {{frame: {}, position: {{lat: {:.0f}, lon: {:.0f}, z: {:.0f}}}, heading: 0, pitch: -90}}\n", frame,
                       std::clamp(noon.y + 15, -40.0, 40.0), std::remainder(noon.x + past_noon, 360.0), kHeight * globe.radius);
  };
  return "version: 2\nfps: 24\nkeys:\n" + key(1, kPastNoon.x) + key(240, kPastNoon.y);
}

}  // namespace pleinair
