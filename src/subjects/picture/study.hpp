#pragma once

#include "subjects/picture/tones.hpp"

namespace pleinair {

/// What a painter sees in one picture.
struct Study {
  /// The picture at one scale.
  struct Level {
    Tones tones;
    /// Twice the angle of the way that its forms run, as a vector whose length says how clearly they do.
    Field<glm::vec2> flow;
  };

  /// Each has half the rows of the one before.
  std::vector<Level> levels;
  /// The picture as flat shapes with sharp edges.
  Tones masses;
  /// From -1 where less detail is asked for to 1 where more is.
  Field<float> attention;

  /// The one whose cells are nearest to this size. At least two are coarser.
  [[nodiscard]] std::size_t level_for(float step) const;
};

/// The rows at which a picture that is painted this high is studied.
int study_rows(int rows);

/// `simplicity` is from 0 to 1.
Study study_of(const Tones& tones, Field<float> attention, float simplicity, int threads);

/// The unit vector along a flow. It is either of the two.
glm::vec2 way_of(glm::vec2 flow);

}  // namespace pleinair
