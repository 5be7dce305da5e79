#include "paint/view.hpp"

#include <algorithm>
#include <limits>

namespace pleinair {

Frustum::Frustum(const View& view, double margin) {
  const Pose& pose = view.pose;
  const glm::dvec2 half = view.half_extent + margin;
  const auto side = [&](glm::dvec3 inward, double reach) {
    if (pose.orthographic()) return glm::dvec4(inward, reach * pose.view_height);
    return glm::dvec4(glm::normalize(inward + pose.forward * pose.span_at(reach)), 0);
  };
  planes_ = {side(pose.right(), half.x), side(-pose.right(), half.x), side(pose.up, half.y), side(-pose.up, half.y),
             glm::dvec4(pose.forward, 0)};
}

bool Frustum::touches(const Box& box, glm::dvec3 sweep) const {
  return std::ranges::all_of(planes_, [&](const glm::dvec4& plane) {
    return box.reach(glm::dvec3(plane)) + plane.w + std::max(glm::dot(sweep, glm::dvec3(plane)), 0.0) >= 0;
  });
}

double Frustum::depth_inside(const Box& box) const {
  double least = std::numeric_limits<double>::max();
  for (const glm::dvec4& plane : planes_) least = std::min(least, box.reach(glm::dvec3(plane)) + plane.w);
  return least;
}

bool Frustum::touches(glm::dvec3 center, double radius, glm::dvec3 sweep) const {
  return std::ranges::all_of(planes_, [&](const glm::dvec4& plane) {
    return glm::dot(glm::dvec4(center, 1), plane) + std::max(glm::dot(sweep, glm::dvec3(plane)), 0.0) >= -radius;
  });
}

}  // namespace pleinair
