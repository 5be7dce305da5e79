#include "render/uniforms.hpp"

namespace pleinair {

glsl::Camera camera_uniforms(const Pose& pose, glm::dvec3 origin) {
  return {.right = pose.right(),
          .focal = static_cast<float>(pose.focal()),
          .up = pose.up,
          .view_height = static_cast<float>(pose.view_height),
          .forward = pose.forward,
          .position = pose.position - origin};
}

glm::ivec2 guard_band(glm::ivec2 pixels) {
  constexpr int kLeastViewportLimit = 16384;  // that GL allows a driver
  return glm::clamp((kLeastViewportLimit - pixels) / 2, 0, pixels.y / 3);
}

glsl::ViewBlock view_uniforms(const View& view, const Terrain& terrain, glm::ivec2 pixels) {
  const glm::dvec3 eye = view.pose.position;
  const Box land{glm::dvec3(terrain.world_from_samples(terrain.painted_min()), terrain.shape().lowest) - eye,
                 glm::dvec3(terrain.world_from_samples(terrain.painted_max()), terrain.shape().highest) - eye};
  const double step = pow2(kFinestLevel);
  const glm::dvec2 samples = terrain.samples_from_world(glm::dvec2(eye));
  const glm::dvec2 lattice = glm::round(glm::clamp(samples, terrain.painted_min(), terrain.painted_max()) / step);
  const double pixel = 2 * view.half_extent.y / pixels.y;

  glsl::ViewBlock block{.camera = camera_uniforms(view.pose, glm::dvec3(0)),
                        .half_extent = view.half_extent,
                        .pixels = pixels,
                        .mesh_base = static_cast<float>(view.mesh_base),
                        .mesh_rate = static_cast<float>(view.mesh_rate),
                        .clearance = static_cast<float>(view.clearance),
                        .cell_m = static_cast<float>(terrain.cell_m()),
                        .painted = glm::dvec4(land.low.x, land.low.y, land.high.x, land.high.y),
                        .spacing_m = terrain.grid().spacing_m,
                        .eye_remainder = (samples - lattice * step) * terrain.grid().spacing_m,
                        .eye_lattice = lattice,
                        .top_level = view.top_level,
                        // Half a tile must hold a stroke's probe and the pixels that it reads between.
                        .depth_tile = 2 * static_cast<int>(std::ceil(kProbeRadius / pixel + 1.5)),
                        .clip_extent = view.half_extent + glm::dvec2(guard_band(pixels)) * pixel};
  block.camera.pixel = static_cast<float>(pixel);
  block.camera.far = static_cast<float>(2 * glm::length(land.farthest()));
  return block;
}

}  // namespace pleinair
