#pragma once

#include "core/grid.hpp"
#include "paint/subject.hpp"

namespace pleinair {

/// Linear and premultiplied, top row first.
using Picture = Grid<glm::vec4>;

/// A drawing as it appears in one picture.
struct Card {
  std::shared_ptr<const Picture> picture;
  /// In frame heights from the middle.
  glm::dvec2 low_corner{0};
  glm::dvec2 high_corner{0};
  /// 0 for one that is laid over the frame.
  double depth = 0;
  double opacity = 1;
};

/// All that the CPU decides about one moment's picture.
struct Exposure {
  View view;
  Look look;
  /// No subject lies farther from the camera.
  double farthest_m;
  /// One for each subject.
  std::vector<SubjectPlan> plans;
  /// The depths between plates, ascending.
  std::vector<double> cuts;
  std::vector<Card> cards;
  /// The same moment as each mirror shows it, and as one of those, its strength.
  std::vector<Exposure> mirrors = {};
  double strength = 1;
};

struct FrameRequest {
  Exposure now;
  /// With motion blur these are averaged into the picture, and `now` gives only the AOVs.
  std::vector<Exposure> shutter;
  Pose previous;
  Pose next;
};

}  // namespace pleinair
