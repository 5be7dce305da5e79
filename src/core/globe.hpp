// A round world, and the map of it that the ground is kept on. docs/how-planets-are-painted.md defines the words.
#pragma once

#include <glm/glm.hpp>

namespace pleinair {

constexpr double kEarthRadius = 6'371'000;
constexpr int kCharts = 2;

/// The map holds two stereographic charts side by side. Chart 0 shows the half of the globe around home, and has its
/// middle at the map's origin. Chart 1 shows the other half. A point on the map is x, y and the height above sea level.
/// An `up` is a unit vector from the globe's centre, in the world's axes.
struct Globe {
  double radius = kEarthRadius;
  /// The longitude and latitude of the world's origin, in degrees.
  glm::dvec2 home{0};

  [[nodiscard]] glm::dvec3 center() const { return {0, 0, -radius}; }

  /// From a chart's middle to the seam, where the other takes over.
  [[nodiscard]] double seam() const { return 2 * radius; }
  [[nodiscard]] glm::dvec2 middle_of(int chart) const { return {4 * seam() * chart, 0}; }
  /// Each chart goes on past its seam, half way to the other's middle.
  [[nodiscard]] int chart_of(glm::dvec2 spot) const { return spot.x > 2 * seam() ? 1 : 0; }
  /// From its own chart's middle.
  [[nodiscard]] glm::dvec2 within_chart(glm::dvec2 spot) const { return spot - middle_of(chart_of(spot)); }
  /// The metres on the ground to a metre on the map: 1 in a chart's middle, and a half at the seam.
  [[nodiscard]] double scale_at(glm::dvec2 spot) const;

  [[nodiscard]] glm::dvec3 up_at(glm::dvec2 spot) const;
  /// Columns: the map's x and y there, and up.
  [[nodiscard]] glm::dmat3 axes_at(glm::dvec2 spot) const;
  /// Far from the chart's own half, it is very far off.
  [[nodiscard]] glm::dvec2 spot_on(int chart, glm::dvec3 up) const;
  /// On the chart whose half holds it.
  [[nodiscard]] glm::dvec2 spot_under(glm::dvec3 up) const { return spot_on(up.z < 0 ? 1 : 0, up); }
  /// From chart 0, however far past its seam, to the chart whose half holds it.
  [[nodiscard]] glm::dvec2 spot_from_home(glm::dvec2 metres) const;

  [[nodiscard]] glm::dvec3 up_through(glm::dvec3 world) const;
  [[nodiscard]] glm::dvec3 world_from_map(glm::dvec3 point) const;
  [[nodiscard]] glm::dvec3 map_from_world(glm::dvec3 world) const;

  /// Columns: east, north and up. At a pole they are those of the given meridian.
  [[nodiscard]] glm::dmat3 compass_at(glm::dvec2 lon_lat) const;
  [[nodiscard]] glm::dvec2 lon_lat_of(glm::dvec3 up) const;
  /// The way to the north pole.
  [[nodiscard]] glm::dvec3 pole() const;
};

/// Columns: east, north and up, in axes that have x at latitude and longitude 0, and z at the north pole.
glm::dmat3 compass_in_body(glm::dvec2 lon_lat);

/// In degrees, of a unit vector in those axes.
glm::dvec2 lon_lat_in_body(glm::dvec3 up);

/// The world's axes, tipped the shortest way until z is `up`.
glm::dmat3 axes_tipped_to(glm::dvec3 up);

}  // namespace pleinair
