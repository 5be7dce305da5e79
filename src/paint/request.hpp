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
  /// Keeps its lines crisp where it is shown small.
  bool sharp = false;
  /// As in a glsl::Tag. Its label counts among the cards'.
  glm::vec2 stand{glsl::kLoose};
  int label = 0;
  /// How far it takes the scene's light, and the land's shadow as sun_over_ceiling takes it.
  float light = 0;
  glm::vec4 ceiling{0};
  /// The functions of the shadows that do not fall on it, or that the ceiling stands for.
  std::vector<std::string> shadows_left_out = {};
};

/// All that the CPU decides about one moment's picture.
struct Exposure {
  View view;
  Look look;
  /// No subject lies farther from the camera.
  double farthest_m;
  /// One for each subject.
  std::vector<SubjectPlan> plans;
  /// Between plates, from near to far.
  std::vector<glsl::Cut> cuts;
  /// From far to near.
  std::vector<Card> cards;
  /// Where plates are complete: for each cut, the same moment without what is nearer.
  std::vector<Exposure> beyond = {};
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
