#pragma once

#include "paint/look.hpp"
#include "paint/stroke_layers.hpp"
#include "shared/picture.h"
#include "subjects/picture/riders.hpp"
#include "subjects/picture/study.hpp"

namespace pleinair {

/// What the layers of one picture share.
struct Touch {
  const glsl::StrokeLook& strokes;
  /// Multiplies the contrast that detail layers see.
  float detail;
  /// The unlikeness that stops a stroke.
  float edge;
};

/// Layer by layer, each in the order of its riders. Their positions are spots.
std::vector<glsl::PictureMark> marks_of(const Study& study, const std::vector<std::vector<Rider>>& riders,
                                        const std::vector<StrokeLayer>& layers, const Touch& touch, int threads);

}  // namespace pleinair
