#pragma once

#include <array>
#include <optional>

#include "camera/pose.hpp"
#include "core/globe.hpp"
#include "shared/tags.h"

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

/// Where a camera stands over a round world.
struct Station {
  Globe globe;
  /// Those of its view, in the world's. They have z up at the camera.
  glm::dmat3 axes;
  /// No ground is lower.
  double floor;

  Station(const Globe& world, glm::dvec2 spot, double lowest)
      : globe(world), axes(axes_tipped_to(world.up_at(spot))), floor(lowest) {}
};

/// A box on the map, as the camera has it.
struct SightedBox {
  /// Around it, measured from the camera.
  Box box;
  /// The least and the most metres on the ground to one on the map.
  glm::dvec2 scales;
  /// From the spot under the camera: the least distance, and the most by which the camera is above its level.
  double aside;
  double below;
};

/// The time around a picture over which a thing that crosses a cut goes from one complete plate to the next.
struct Changeover {
  /// Its start and its end, in frames, and the planes that then give a position its depth.
  glm::dvec2 times{0};
  std::array<glm::dvec4, 2> planes{};

  /// As in a glsl::Tag, from where a thing is at those times.
  [[nodiscard]] glm::vec2 stand_of(glm::dvec3 earlier, glm::dvec3 later) const {
    return {glm::dot(planes[0], glm::dvec4(earlier, 1)), glm::dot(planes[1], glm::dvec4(later, 1))};
  }
};

/// A camera with its frame. Nothing here depends on the number of pixels, so that a preview and a large frame are the
/// same painting.
struct View {
  /// Over a round world its position is on the map, and its ways are in the station's axes.
  Pose pose;
  /// From the middle of the picture to its edges, overscan included, in frame heights.
  glm::dvec2 half_extent{0.5};
  /// Set where the camera is the image of the real one in a level mirror. Nothing below that height is painted.
  std::optional<double> mirror_height = std::nullopt;
  /// Empty over flat land.
  std::optional<Station> station = std::nullopt;
  /// Set where plates are complete.
  std::optional<Changeover> changeover = std::nullopt;
  /// Set in the picture of such a plate, which leaves out all that is nearer.
  std::optional<glsl::Cut> near_cut = std::nullopt;

  /// How far a thing that stands still at a position is in this picture.
  [[nodiscard]] float share_kept(glm::dvec3 foot) const {
    return near_cut && changeover ? glsl::thing_beyond(*near_cut, changeover->stand_of(foot, foot)) : 1;
  }

  /// From a point on the map to its position, which is what shaders and a Frustum take.
  [[nodiscard]] glm::dvec3 from_eye(glm::dvec3 point) const {
    return station ? round_from_eye(point) : point - pose.position;
  }
  /// The way back.
  [[nodiscard]] glm::dvec3 on_map(glm::dvec3 position) const;
  [[nodiscard]] SightedBox sight(const Box& on_map) const {
    if (station) return round_sight(on_map);
    const Box box = on_map.measured_from(pose.position);
    return {box, glm::dvec2(1), glm::length(glm::dvec2(box.nearest())), -box.low.z};
  }
  /// As from_eye, but a point that `pose` takes.
  [[nodiscard]] glm::dvec3 placed(glm::dvec3 point) const {
    return station ? pose.position + round_from_eye(point) : point;
  }
  /// Columns: the map's x and y at a spot, and up.
  [[nodiscard]] glm::dmat3 axes_at(glm::dvec2 spot) const;
  /// Whether a round world surely hides all of a box from the camera. Nothing in it is higher than `top`.
  [[nodiscard]] bool is_past_horizon(const Box& from_eye, double top) const;
  /// The metres to the horizon at the lowest ground, and by which that errs wide. It must have a station.
  [[nodiscard]] glm::dvec2 horizon() const;

  /// The spot on the map from which shaders measure those of a chart. It is under the camera, if that is near it.
  [[nodiscard]] glm::dvec2 origin_of(int chart) const;
  /// With its ways in that chart's axes.
  [[nodiscard]] Pose pose_on_chart(int chart) const;
  /// Another camera, from the world to where `pose` has it.
  [[nodiscard]] Pose beside(const Pose& other) const;

  /// In square frame heights.
  [[nodiscard]] double area() const { return 4 * half_extent.x * half_extent.y; }
  /// The cosine of the angle from the view axis to the corner of the picture, widened by `margin`.
  [[nodiscard]] double corner_cosine(double margin) const {
    return pose.focal() / glm::length(glm::dvec3(half_extent + margin, pose.focal()));
  }

 private:
  [[nodiscard]] glm::dvec3 round_from_eye(glm::dvec3 point) const;
  [[nodiscard]] SightedBox round_sight(const Box& on_map) const;
};

/// Of a camera in the world. `globe` is null for flat land, and `floor` is as in a Station.
View view_from(const Pose& pose, glm::dvec2 half_extent, const Globe* globe, double floor);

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
