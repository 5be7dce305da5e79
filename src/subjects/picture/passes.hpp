#pragma once

#include "paint/request.hpp"
#include "shared/picture.h"

namespace pleinair {

struct PicturePlan {
  glsl::PictureBlock block;
  /// What the strokes are painted over.
  Picture ground;
  /// These two are on the frame.
  std::vector<glsl::PictureMark> marks;
  std::vector<glsl::InkSegment> outlines;
  /// The steps to the next frame and to the previous one, in picture heights. Empty if they are not wanted.
  Grid<glm::vec4> motion;
};

std::unique_ptr<SubjectPasses> open_picture_passes(GpuState& gpu);

}  // namespace pleinair
