#include "paint/view_uniforms.hpp"

#include <complex>

namespace pleinair {
namespace {

glsl::Chart chart_uniforms(const View& view, const Globe& globe, int chart) {
  using Complex = std::complex<double>;
  const glm::dvec2 origin = view.origin_of(chart);
  const glm::dvec2 within = origin - globe.middle_of(chart);
  const Complex seams(within.x / globe.seam(), within.y / globe.seam());
  const double size = std::sqrt(1 + std::norm(seams));
  // The turn from the origin's axes to the view's. Under the camera it is about z alone, and exactly so.
  const glm::dquat turn = glm::quat_cast(view.axes_at(origin));
  const Complex tilt = std::hypot(turn.x, turn.y) < 1e-9 ? Complex() : Complex(turn.y, -turn.x);
  const Complex spin(turn.w, -turn.z);
  const auto pair = [](Complex a, Complex b) { return glm::vec4(a.real(), a.imag(), b.real(), b.imag()); };
  return {.numerator = pair((std::conj(spin) + tilt * std::conj(seams)) / size, tilt * size),
          .denominator = pair((spin * std::conj(seams) - std::conj(tilt)) / size, spin * size),
          .origin = within,
          .from_eye = origin - glm::dvec2(view.pose.position),
          .past_seam = static_cast<float>(glm::dot(within, within) - globe.seam() * globe.seam()),
          .index = chart};
}

glsl::GlobeBlock globe_uniforms(const View& view) {
  if (!view.station) return {};
  const auto& [globe, axes, floor] = *view.station;
  return {.home = chart_uniforms(view, globe, 0),
          .abroad = chart_uniforms(view, globe, 1),
          .x_axis = axes[0],
          .radius = static_cast<float>(globe.radius),
          .y_axis = axes[1],
          .floor_height = static_cast<float>(floor),
          .z_axis = axes[2],
          .above_seam = static_cast<float>(axes[2].z * (globe.radius + view.pose.position.z)),
          .sight = static_cast<float>(view.horizon().x),
          .sight_margin = static_cast<float>(view.horizon().y)};
}

}  // namespace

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
  const Changeover changeover = view.changeover.value_or(Changeover());
  const double pixel = 2 * view.half_extent.y / pixels.y;
  return {.camera = camera_uniforms(view.pose, glm::dvec3(0), 2 * exposure.farthest_m),
          .next = camera_uniforms(view.beside(request.next), view.pose.position),
          .previous = camera_uniforms(view.beside(request.previous), view.pose.position),
          .half_extent = view.half_extent,
          .pixels = pixels,
          .clip_extent = view.half_extent * (1.0 + 2.0 * glm::dvec2(guard_band(pixels)) / glm::dvec2(pixels)),
          .pixel = static_cast<float>(pixel),
          // Half a tile must hold a stroke's probe and the pixels that it reads between.
          .depth_tile = 2 * static_cast<int>(std::ceil(glsl::kProbeRadius / pixel + 1.5)),
          .is_mirrored = view.mirror_height ? 1 : 0,
          .mirror_above = static_cast<float>(view.mirror_height.value_or(view.pose.position.z) - view.pose.position.z),
          .stand_planes = {changeover.planes[0], changeover.planes[1]},
          .near_cut = view.near_cut.value_or(glsl::Cut{}),
          .globe = globe_uniforms(view)};
}

}  // namespace pleinair
