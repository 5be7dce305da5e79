#include "paint/view_uniforms.hpp"

namespace pleinair {

glsl::Camera camera_uniforms(const Pose& pose, glm::dvec3 origin, double far) {
  return {.right = pose.right(),
          .focal = static_cast<float>(pose.focal()),
          .up = pose.up,
          .view_height = static_cast<float>(pose.view_height),
          .forward = pose.forward,
          .far = static_cast<float>(far),
          .position = pose.position - origin};
}

glm::ivec2 guard_band(glm::ivec2 pixels) {
  constexpr int kLeastViewportLimit = 16384;  // that GL allows a driver
  return glm::clamp((kLeastViewportLimit - pixels) / 2, 0, pixels.y / 3);
}

glsl::ViewBlock view_uniforms(const Exposure& exposure, const FrameRequest& request, glm::ivec2 pixels) {
  const View& view = exposure.view;
  const double pixel = 2 * view.half_extent.y / pixels.y;
  return {.camera = camera_uniforms(view.pose, glm::dvec3(0), 2 * exposure.farthest_m),
          .next = camera_uniforms(request.next, view.pose.position),
          .previous = camera_uniforms(request.previous, view.pose.position),
          .half_extent = view.half_extent,
          .pixels = pixels,
          .clip_extent = view.half_extent + glm::dvec2(guard_band(pixels)) * pixel,
          .pixel = static_cast<float>(pixel),
          // Half a tile must hold a stroke's probe and the pixels that it reads between.
          .depth_tile = 2 * static_cast<int>(std::ceil(glsl::kProbeRadius / pixel + 1.5)),
          .is_mirrored = view.mirror_height ? 1 : 0,
          .mirror_above = static_cast<float>(view.mirror_height.value_or(view.pose.position.z) - view.pose.position.z)};
}

}  // namespace pleinair
