#include "camera/pose.hpp"

#include "core/math.hpp"

namespace pleinair {

glm::dvec3 Pose::project(glm::dvec3 world) const {
  const glm::dvec3 offset = world - position;
  const double depth = glm::dot(offset, forward);
  return {glm::dvec2(glm::dot(offset, right()), glm::dot(offset, up)) / span_at(depth), depth};
}

void Pose::orient(const glm::dmat3& world_from_camera) {
  forward = -glm::normalize(world_from_camera[2]);
  up = glm::normalize(world_from_camera[1] - forward * glm::dot(forward, world_from_camera[1]));
}

void Pose::orient(double heading, double pitch, double roll) {
  forward = direction_from(heading, pitch);
  up = direction_from(heading, pitch + 90);
  up = up * std::cos(glm::radians(roll)) + right() * std::sin(glm::radians(roll));
}

glm::dmat4 Pose::exr_camera_from_world() const {
  const glm::dmat3 rotation = glm::transpose(glm::dmat3(right(), up, forward));
  glm::dmat4 matrix(rotation);
  matrix[3] = {rotation * -position, 1};
  return matrix;
}

glm::dmat4 Pose::exr_ndc_from_world(double aspect) const {
  const double scale = orthographic() ? 1 / view_height : focal();
  glm::dmat4 ndc_from_camera(0);
  ndc_from_camera[0].x = scale / aspect;
  ndc_from_camera[1].y = -scale;
  // NDC z is the depth itself for an orthographic camera, and 1 - 1 / depth otherwise.
  ndc_from_camera[2] = orthographic() ? glm::dvec4(0, 0, 1, 0) : glm::dvec4(0.5, 0.5, 1, 1);
  ndc_from_camera[3] = orthographic() ? glm::dvec4(0.5, 0.5, 0, 1) : glm::dvec4(0, 0, -1, 0);
  return ndc_from_camera * exr_camera_from_world();
}

Pose mix(const Pose& from, const Pose& to, double share) {
  Pose pose{.position = glm::mix(from.position, to.position, share),
            .vfov = std::lerp(from.vfov, to.vfov, share),
            .view_height = std::lerp(from.view_height, to.view_height, share)};
  pose.orient(glm::mat3_cast(
      glm::slerp(glm::quat_cast(from.world_from_camera()), glm::quat_cast(to.world_from_camera()), share)));
  return pose;
}

}  // namespace pleinair
