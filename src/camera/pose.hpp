#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/quaternion.hpp>

#include "shared/paint.h"

namespace pleinair {

constexpr double kDefaultVfov = 35;

/// The camera at one moment, in world metres.
struct Pose {
  glm::dvec3 position{0};
  glm::dvec3 forward{0, 1, 0};
  glm::dvec3 up{0, 0, 1};
  double vfov = kDefaultVfov;
  /// Above 0 for an orthographic camera: the metres from the frame's bottom to its top.
  double view_height = 0;

  [[nodiscard]] glm::dvec3 right() const { return glm::cross(forward, up); }
  [[nodiscard]] bool orthographic() const { return view_height > 0; }
  /// The focal length, in frame heights.
  [[nodiscard]] double focal() const { return 0.5 / std::tan(glm::radians(vfov) / 2); }
  /// The metres that a frame's height spans at a depth.
  [[nodiscard]] double span_at(double depth) const { return glsl::span_of_lens(focal(), view_height, depth); }

  /// x and y in frame heights from the frame's middle, y up; z in metres along the view axis.
  [[nodiscard]] glm::dvec3 project(glm::dvec3 world) const;
  /// Where the line of sight to a point starts.
  [[nodiscard]] glm::dvec3 eye_for(glm::dvec3 world) const {
    return orthographic() ? world - forward * project(world).z : position;
  }

  /// Columns: right, up, backward.
  [[nodiscard]] glm::dmat3 world_from_camera() const { return {right(), up, -forward}; }
  /// With its ways turned, and its position left as it is.
  [[nodiscard]] Pose turned(const glm::dmat3& turn) const {
    return {position, turn * forward, turn * up, vfov, view_height};
  }
  /// Ignores any scale in the matrix.
  void orient(const glm::dmat3& world_from_camera);
  void orient(double heading, double pitch, double roll);

  /// OpenEXR's conventions: +z is forward, and NDC runs from (0, 0) at the top left to (1, 1).
  [[nodiscard]] glm::dmat4 exr_camera_from_world() const;
  [[nodiscard]] glm::dmat4 exr_ndc_from_world(double aspect) const;

  bool operator==(const Pose&) const = default;
};

Pose mix(const Pose& from, const Pose& to, double share);

/// From the Y-up axes of .chan and glTF to the world's.
inline glm::dmat3 world_from_y_up() { return {1, 0, 0, 0, 0, 1, 0, -1, 0}; }

}  // namespace pleinair
