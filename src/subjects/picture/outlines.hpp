#pragma once

#include "paint/look.hpp"
#include "shared/paint.h"
#include "subjects/picture/riders.hpp"
#include "subjects/picture/study.hpp"

namespace pleinair {

/// Between the riders that lines start from, in picture heights.
constexpr float kOutlineSpacing = 0.009F;

/// Lines of the pen along the edges of a picture's masses. Their ends are spots.
std::vector<glsl::InkSegment> outlines_of(const Study& study, std::span<const Rider> riders, const glsl::InkLook& ink);

}  // namespace pleinair
