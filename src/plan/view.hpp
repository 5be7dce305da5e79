#pragma once

#include <array>

#include "camera/pose.hpp"
#include "terrain/terrain.hpp"

namespace pleinair {

/// A box around ground, in metres from the camera.
struct Box {
  glm::dvec3 low;
  glm::dvec3 high;

  [[nodiscard]] glm::dvec3 nearest() const { return glm::clamp(glm::dvec3(0), low, high); }
  [[nodiscard]] glm::dvec3 farthest() const { return glm::max(-low, high); }
  /// The greatest dot product of a point in the box with a direction.
  [[nodiscard]] double reach(glm::dvec3 direction) const {
    const glm::dvec3 terms = glm::max(low * direction, high * direction);
    return terms.x + terms.y + terms.z;
  }
};

/// A camera with its frame and its rule for the ground's level of detail. Nothing here depends on the number
/// of pixels, so that a preview and a large frame are the same painting.
struct View {
  Pose pose;
  /// From the middle of the picture to its edges, overscan included, in frame heights.
  glm::dvec2 half_extent{0.5};
  /// A mesh cell at a distance d is mesh_base + mesh_rate * d samples wide.
  double mesh_base = 0;
  double mesh_rate = 0;
  /// Stands in for the camera's height over every point, so that the mesh's level depends on x and y alone.
  double clearance = 0;
  int top_level = 0;

  [[nodiscard]] double mesh_distance(const Box& box) const {
    return glm::length(glm::dvec3(glm::dvec2(box.nearest()), clearance));
  }
  /// The finest that any ground in the box needs. shaders/lib/view.glsl has the same rule for a point.
  [[nodiscard]] double mesh_level(const Box& box) const;
};

View make_view(const Scene& scene, const Terrain& terrain, const Pose& pose, double time);

class Frustum {
 public:
  /// `margin` widens the picture on each side, in frame heights.
  Frustum(const Pose& pose, glm::dvec2 half_extent, double margin);

  [[nodiscard]] bool touches(const Box& box) const;
  [[nodiscard]] bool touches(glm::dvec3 center, double radius) const;

 private:
  /// Inward unit normals and offsets.
  std::array<glm::dvec4, 5> planes_{};
};

}  // namespace pleinair
