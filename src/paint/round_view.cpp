// The parts of a View that bend the map round a globe.
#include "paint/view.hpp"

#include "core/precondition.hpp"

namespace pleinair {

View view_from(const Pose& pose, glm::dvec2 half_extent, const Globe* globe, double floor) {
  View view{pose, half_extent};
  if (globe == nullptr) return view;
  const glm::dvec3 on_map = globe->map_from_world(pose.position);
  const Station& station = view.station.emplace(*globe, on_map, floor);
  view.pose = pose.turned(glm::transpose(station.axes));
  view.pose.position = on_map;
  return view;
}

glm::dvec3 View::round_from_eye(glm::dvec3 point) const {
  const Station& here = present(station);
  const double radius = here.globe.radius;
  return here.globe.up_at(point) * here.axes * (radius + point.z) - glm::dvec3(0, 0, radius + pose.position.z);
}

glm::dvec3 View::on_map(glm::dvec3 position) const {
  if (!station) return pose.position + position;
  return station->globe.map_from_world(station->globe.world_from_map(pose.position) + station->axes * position);
}

glm::dmat3 View::axes_at(glm::dvec2 spot) const {
  return station ? glm::transpose(station->axes) * station->globe.axes_at(spot) : glm::dmat3(1);
}

SightedBox View::round_sight(const Box& on_map) const {
  const Globe& globe = present(station).globe;
  const double radius = globe.radius;
  const glm::dvec2 middle = (on_map.low + on_map.high) / 2.0;
  const glm::dvec2 half = (on_map.high - on_map.low) / 2.0;
  const glm::dvec2 within = glm::abs(globe.within_chart(middle));
  const auto scale_of = [&](glm::dvec2 offset) { return 1 / (1 + glm::dot(offset, offset) / (4 * radius * radius)); };
  const glm::dvec3 center(0, 0, -radius - pose.position.z);
  const double top = radius + on_map.high.z;
  const double diagonal = glm::length(half);
  if (diagonal > radius / 2) {
    constexpr double kAtSeam = 0.5;
    return {{center - top, center + top}, {kAtSeam, 1}, 0, pose.position.z - on_map.low.z};
  }

  // A slab that stands on its middle, wide and deep enough for the chart's bending and the globe's.
  const double scale = scale_of(within);
  const double bending = diagonal * diagonal / (3 * radius);
  const double angle = (diagonal + bending) * scale / radius;
  const double bottom = (radius + on_map.low.z) * (1 - angle * angle / 2);
  const glm::dvec3 slab((half + bending) * (scale * top / radius), (top - bottom) / 2);
  const glm::dmat3 axes = axes_at(middle);
  const glm::dvec3 reach = glm::abs(axes[0]) * slab.x + glm::abs(axes[1]) * slab.y + glm::abs(axes[2]) * slab.z;
  const glm::dvec3 at = center + axes[2] * ((top + bottom) / 2);
  const double chord = std::max(glm::distance(axes[2], glm::dvec3(0, 0, 1)) - angle, 0.0);
  return {{at - reach, at + reach},
          {scale_of(within + half), scale_of(glm::max(within - half, 0.0))},
          chord * radius,
          pose.position.z - on_map.low.z + center.z * chord * chord / 2};
}

glm::dvec2 View::horizon() const {
  // Guards: room for strokes to fade past it, also under a camera that has sunk below all ground.
  constexpr double kMargin = 0.1;
  constexpr double kLeastMargin = 0.0015;
  const Station& here = present(station);
  const double radius = here.globe.radius + here.floor;
  if (pose.orthographic()) return {-pose.forward.z * (here.globe.radius + pose.position.z), kMargin * radius};
  const double height = mirror_height ? 2 * *mirror_height - pose.position.z : pose.position.z;
  const double metres = glsl::sight_from(height - here.floor, radius);
  return {metres, kMargin * std::min(metres, radius) + kLeastMargin * radius};
}

bool View::is_past_horizon(const Box& from_eye, double top) const {
  if (!station) return false;
  const glm::dvec2 own = horizon();
  const double distance = pose.orthographic() ? -from_eye.reach(-pose.forward) : glm::length(from_eye.nearest());
  return distance > own.x + own.y + glsl::sight_from(top - station->floor, station->globe.radius + station->floor);
}

glm::dvec2 View::origin_of(int chart) const {
  // In seams. Guard: farther off, the chart's own spots would lose their digits.
  constexpr double kFarthestOrigin = 1.2;
  if (!station || station->globe.chart_of(pose.position) == chart) return pose.position;
  const Globe& globe = station->globe;
  const glm::dvec2 spot = globe.spot_on(chart, station->axes[2]);
  return glm::distance(spot, globe.middle_of(chart)) < kFarthestOrigin * globe.seam() ? spot : globe.middle_of(chart);
}

Pose View::pose_on_chart(int chart) const {
  if (!station) return pose;
  const glm::dmat3 turn = chart == 0 ? glm::dmat3(1) : glm::dmat3(-1, 0, 0, 0, 1, 0, 0, 0, -1);
  return pose.turned(glm::transpose(turn * axes_tipped_to(turn * station->axes[2])) * station->axes);
}

Pose View::beside(const Pose& other) const {
  if (!station) return other;
  Pose near = other.turned(glm::transpose(station->axes));
  near.position = pose.position + (other.position - station->globe.world_from_map(pose.position)) * station->axes;
  return near;
}

}  // namespace pleinair
