#include "plan/view.hpp"

namespace pleinair {
namespace {

/// With a level's reach at least this many of its cells, neighbouring tiles differ by one level at most,
/// and a tile has not begun to morph where it meets a finer one.
constexpr double kLeastCellsOfReach = 100;

/// Over ground that is the smoother the higher the camera is, so that the mesh does not pump as hills pass.
double smooth_clearance(const Terrain& terrain, glm::dvec3 eye) {
  double level = terrain.top_level();
  double clearance = 0;
  for (int round = 0; round < 5; ++round) {
    clearance = std::max(std::abs(eye.z - terrain.height_at(glm::dvec2(eye), level)), 0.5);
    level = std::clamp(std::log2(0.2 * clearance / terrain.cell_m()), -2.0, level);
  }
  return 0.7 * clearance;
}

}  // namespace

double View::mesh_level(const Box& box) const {
  return std::clamp<double>(std::log2(mesh_base + mesh_rate * mesh_distance(box)), kFinestLevel, top_level);
}

View make_view(const Scene& scene, const Terrain& terrain, const Pose& pose, double time) {
  const glm::dvec2 size(scene.image_size());
  const double detail = scene.at(time)["style"]["underpainting"]["detail"].number();
  View view{.pose = pose,
            .half_extent = (size / 2.0 + scene["output"]["overscan"].number()) / size.y,
            .top_level = terrain.top_level()};
  if (pose.orthographic()) {
    view.mesh_base =
        pose.view_height / detail / terrain.cell_m() / std::pow(pose.forward.z * pose.forward.z + 0.01, 0.125);
    return view;
  }
  const double longer_spacing = std::max(terrain.grid().spacing_m.x, terrain.grid().spacing_m.y);
  view.mesh_rate = std::min(pose.span_at(1) / detail / terrain.cell_m(), 1 / (kLeastCellsOfReach * longer_spacing));
  view.clearance = smooth_clearance(terrain, pose.position);
  return view;
}

Frustum::Frustum(const Pose& pose, glm::dvec2 half_extent, double margin) {
  const glm::dvec2 half = half_extent + margin;
  const auto side = [&](glm::dvec3 inward, double reach) {
    if (pose.orthographic()) return glm::dvec4(inward, reach * pose.view_height);
    return glm::dvec4(glm::normalize(inward + pose.forward * pose.span_at(reach)), 0);
  };
  planes_ = {side(pose.right(), half.x), side(-pose.right(), half.x), side(pose.up, half.y), side(-pose.up, half.y),
             glm::dvec4(pose.forward, 0)};
}

bool Frustum::touches(const Box& box) const {
  return std::ranges::all_of(planes_,
                             [&](const glm::dvec4& plane) { return box.reach(glm::dvec3(plane)) + plane.w >= 0; });
}

bool Frustum::touches(glm::dvec3 center, double radius) const {
  return std::ranges::all_of(
      planes_, [&](const glm::dvec4& plane) { return glm::dot(glm::dvec4(center, 1), plane) >= -radius; });
}

}  // namespace pleinair
