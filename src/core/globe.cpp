#include "core/globe.hpp"

#include <algorithm>
#include <cmath>

namespace pleinair {
namespace {

/// Chart 1 is chart 0 turned half round the world's y axis.
glm::dvec3 turned_for(int chart, glm::dvec3 way) { return chart == 0 ? way : glm::dvec3(-way.x, way.y, -way.z); }

/// `seams` is in units of the seam's radius.
glm::dvec3 up_on_chart(glm::dvec2 seams) {
  const double squared = glm::dot(seams, seams);
  return glm::dvec3(2.0 * seams, 1 - squared) / (1 + squared);
}

}  // namespace

double Globe::scale_at(glm::dvec2 spot) const {
  const glm::dvec2 seams = within_chart(spot) / seam();
  return 1 / (1 + glm::dot(seams, seams));
}

glm::dvec3 Globe::up_at(glm::dvec2 spot) const {
  return turned_for(chart_of(spot), up_on_chart(within_chart(spot) / seam()));
}

glm::dmat3 Globe::axes_at(glm::dvec2 spot) const {
  const glm::dvec2 seams = within_chart(spot) / seam();
  const glm::dvec3 lean = 2 / (1 + glm::dot(seams, seams)) * glm::dvec3(seams, 1);
  const int chart = chart_of(spot);
  return {turned_for(chart, glm::dvec3(1, 0, 0) - seams.x * lean),
          turned_for(chart, glm::dvec3(0, 1, 0) - seams.y * lean), turned_for(chart, lean - glm::dvec3(0, 0, 1))};
}

glm::dvec2 Globe::spot_on(int chart, glm::dvec3 up) const {
  constexpr double kLeastRise = 1e-15;  // guard: the point opposite a chart's middle has no spot
  const glm::dvec3 own = turned_for(chart, up);
  if (1 + own.z < kLeastRise) return middle_of(chart) + glm::dvec2(0, seam() / kLeastRise);
  return middle_of(chart) + glm::dvec2(own) * (seam() / (1 + own.z));
}

glm::dvec2 Globe::spot_from_home(glm::dvec2 metres) const {
  return glm::length(metres) <= seam() ? metres : spot_under(up_on_chart(metres / seam()));
}

glm::dvec3 Globe::up_through(glm::dvec3 world) const {
  return world == center() ? glm::dvec3(0, 0, 1) : glm::normalize(world - center());
}

glm::dvec3 Globe::world_from_map(glm::dvec3 point) const { return center() + up_at(point) * (radius + point.z); }

glm::dvec3 Globe::map_from_world(glm::dvec3 world) const {
  return {spot_under(up_through(world)), glm::distance(world, center()) - radius};
}

glm::dmat3 Globe::compass_at(glm::dvec2 lon_lat) const {
  return glm::transpose(compass_in_body(home)) * compass_in_body(lon_lat);
}

glm::dvec2 Globe::lon_lat_of(glm::dvec3 up) const { return lon_lat_in_body(compass_in_body(home) * up); }

glm::dvec3 Globe::pole() const { return {0, std::cos(glm::radians(home.y)), std::sin(glm::radians(home.y))}; }

glm::dmat3 compass_in_body(glm::dvec2 lon_lat) {
  const glm::dvec2 angle = glm::radians(lon_lat);
  const glm::dvec3 east(-std::sin(angle.x), std::cos(angle.x), 0);
  const glm::dvec3 up(std::cos(angle.x) * std::cos(angle.y), std::sin(angle.x) * std::cos(angle.y), std::sin(angle.y));
  return {east, glm::cross(up, east), up};
}

glm::dvec2 lon_lat_in_body(glm::dvec3 up) {
  return glm::degrees(glm::dvec2(std::atan2(up.y, up.x), std::atan2(up.z, glm::length(glm::dvec2(up)))));
}

glm::dmat3 axes_tipped_to(glm::dvec3 up) {
  const double aside = glm::length(glm::dvec2(up));
  const glm::dvec2 way = aside > 0 ? glm::dvec2(up) / aside : glm::dvec2(1, 0);
  const glm::dvec3 lean(way * (1 - up.z), aside);
  return {glm::dvec3(1, 0, 0) - way.x * lean, glm::dvec3(0, 1, 0) - way.y * lean, up};
}

}  // namespace pleinair
