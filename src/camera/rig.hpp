#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "camera/pose.hpp"

namespace pleinair {

/// One property of a node in a scene graph, as glTF animates it. Without times it is constant.
struct Track {
  /// Vectors, or quaternions as x, y, z, w. A cubic spline has a tangent before and after each.
  std::vector<glm::dvec4> values;
  /// In seconds.
  std::vector<double> times;
  /// LINEAR, STEP or CUBICSPLINE.
  std::string interpolation;

  /// Throws std::out_of_range if there are too few values.
  [[nodiscard]] glm::dvec4 at(double time, bool rotation) const;
};

struct Joint {
  glm::dmat4 matrix{1};
  /// Applied before the matrix.
  std::map<std::string, Track> tracks = {
      {"translation", {{glm::dvec4(0)}}}, {"rotation", {{{0, 0, 0, 1}}}}, {"scale", {{glm::dvec4(1)}}}};
};

/// The chain runs from the camera's node up to the root.
glm::dmat4 transform_at(const std::vector<Joint>& chain, double time);

/// The first and the last whole frame of those on which keys fall; frame 1 alone if there are none.
glm::ivec2 frame_span(const std::vector<double>& key_frames, double fps, const std::filesystem::path& file);

glm::dmat3 turn_about(int axis, double degrees);

/// `order` names the axes in the order that their rotations apply, such as "zxy".
glm::dmat3 rotation_from(glm::dvec3 degrees, std::string_view order);

/// Of a camera that looks along its -Z with Y up.
Pose pose_from(const glm::dmat4& world_from_camera);

[[noreturn]] void fail_to_choose_camera(const std::filesystem::path& file, const std::string& wanted,
                                        const std::vector<std::string>& names, std::size_t matches);

}  // namespace pleinair
