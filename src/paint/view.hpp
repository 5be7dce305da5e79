#pragma once

#include <array>
#include <optional>

#include "camera/pose.hpp"

namespace pleinair {

struct Box {
  glm::dvec3 low;
  glm::dvec3 high;

  [[nodiscard]] Box measured_from(glm::dvec3 origin) const { return {low - origin, high - origin}; }
  /// Around both.
  [[nodiscard]] Box with(const Box& other) const { return {glm::min(low, other.low), glm::max(high, other.high)}; }
  /// To the origin.
  [[nodiscard]] glm::dvec3 nearest() const { return glm::clamp(glm::dvec3(0), low, high); }
  [[nodiscard]] glm::dvec3 farthest() const { return glm::max(-low, high); }
  /// The greatest dot product of a point in the box with a direction.
  [[nodiscard]] double reach(glm::dvec3 direction) const {
    const glm::dvec3 terms = glm::max(low * direction, high * direction);
    return terms.x + terms.y + terms.z;
  }
};

/// A camera with its frame. Nothing here depends on the number of pixels, so that a preview and a large frame are the
/// same painting.
struct View {
  Pose pose;
  /// From the middle of the picture to its edges, overscan included, in frame heights.
  glm::dvec2 half_extent{0.5};
  /// Set where the camera is the image of the real one in a level mirror. Nothing below that height is painted.
  std::optional<double> mirror_height = std::nullopt;

  /// In square frame heights.
  [[nodiscard]] double area() const { return 4 * half_extent.x * half_extent.y; }
  /// The cosine of the angle from the view axis to the corner of the picture, widened by `margin`.
  [[nodiscard]] double corner_cosine(double margin) const {
    return pose.focal() / glm::length(glm::dvec3(half_extent + margin, pose.focal()));
  }
};

/// What it is asked about is measured from the camera.
class Frustum {
 public:
  /// `margin` widens the picture on each side, in frame heights.
  Frustum(const View& view, double margin);

  /// Each may be swept along a vector, as a shadow is.
  [[nodiscard]] bool touches(const Box& box, glm::dvec3 sweep = {}) const;
  [[nodiscard]] bool touches(glm::dvec3 center, double radius, glm::dvec3 sweep = {}) const;
  /// How far the box reaches in past the side that it is most outside of. Below 0 where it does not touch.
  [[nodiscard]] double depth_inside(const Box& box) const;

 private:
  /// Inward unit normals and offsets.
  std::array<glm::dvec4, 5> planes_{};
};

}  // namespace pleinair
