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

/// Adds the marks of one layer, in the order of its riders. Their positions are spots.
void add_marks(std::vector<glsl::PictureMark>& marks, const Study& study, std::span<const Rider> riders,
               const StrokeLayer& layer, int layer_index, const Touch& touch);

}  // namespace pleinair
