#include "camera/route.hpp"

#include <algorithm>
#include <glm/gtc/quaternion.hpp>

namespace pleinair {
namespace {

/// After rolling over a step on the plane, in radians.
glm::dmat3 rolled_on(const glm::dmat3& axes, glm::dvec2 step) {
  const double angle = glm::length(step);
  if (angle == 0) return axes;
  return axes * glm::mat3_cast(glm::angleAxis(angle, glm::dvec3(-step.y, step.x, 0) / angle));
}

}  // namespace

Route::Route(std::vector<Stop> stops, const Globe* globe) : stops_(std::move(stops)), globe_(globe) {
  for (const Stop& stop : stops_) {
    if (globe == nullptr) {
      rolled_.emplace_back(stop.point);
    } else if (axes_.empty()) {
      axes_.push_back(globe->axes_at(stop.point));
      rolled_.emplace_back(0);
    } else {
      const glm::dvec3 up = globe->up_at(stop.point) * axes_.back();
      const double aside = glm::length(glm::dvec2(up));
      const glm::dvec2 step = std::atan2(aside, up.z) * (aside > 0 ? glm::dvec2(up) / aside : glm::dvec2(1, 0));
      axes_.push_back(rolled_on(axes_.back(), step));
      rolled_.push_back(rolled_.back() + step * globe->radius);
    }
  }
  for (int axis = 0; axis < 3; ++axis) {
    std::vector<CurveKey> keys;
    keys.reserve(stops_.size());
    for (std::size_t i = 0; i < stops_.size(); ++i)
      keys.push_back({stops_[i].time, glm::dvec3(rolled_[i], stops_[i].point.z)[axis], stops_[i].interpolation});
    curves_.emplace_back(std::move(keys));
  }
}

Route::Point Route::at(double time) const {
  const glm::dvec3 point(curves_[0].at(time), curves_[1].at(time), curves_[2].at(time));
  if (globe_ == nullptr) return {point, glm::dmat3(1), point.z};
  const auto after = static_cast<std::size_t>(std::ranges::upper_bound(stops_, time, {}, &Stop::time) - stops_.begin());
  const std::size_t from = std::max<std::size_t>(after, 1) - 1;
  const std::size_t to = std::min(after, stops_.size() - 1);
  const auto reached_from = [&](std::size_t stop) {
    return glm::quat_cast(rolled_on(axes_[stop], (glm::dvec2(point) - rolled_[stop]) / globe_->radius));
  };
  // Off the great circle the two disagree a little, and each holds near its own stop.
  const double share = from == to ? 0 : glm::smoothstep(stops_[from].time, stops_[to].time, time);
  const glm::dmat3 axes = glm::mat3_cast(glm::normalize(glm::slerp(reached_from(from), reached_from(to), share)));
  return {globe_->center() + axes[2] * (globe_->radius + point.z), axes, point.z};
}

}  // namespace pleinair
