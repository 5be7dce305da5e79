#pragma once

#include "core/grid.hpp"
#include "paint/subject.hpp"

namespace pleinair {

/// Linear and premultiplied, top row first.
using Picture = Grid<glm::vec4>;

struct Painting;

/// A drawing as it appears in one picture.
struct Card {
  /// It has one of these two.
  std::shared_ptr<const Picture> picture = nullptr;
  std::shared_ptr<const Painting> painting = nullptr;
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

/// A picture that is painted by itself, for a card to show.
struct Painting {
  const Subjects& subjects;
  glm::ivec2 pixels;
  FrameRequest request;
};

}  // namespace pleinair
