#pragma once

#include "gpu/inputs.hpp"
#include "shared/paint.h"

namespace pleinair {

/// One subject's ink on the GPU. Its shaders fill it in through shaders/paint/ink/pen.glsl, and count the segments in
/// `counts.draw.y`.
struct InkLines {
  static constexpr unsigned kCorners = 4;

  Buffer segments{"ink segments"};
  Buffer counts{"ink counts"};
  VertexArray records{segments, sizeof(glsl::InkSegment) / sizeof(glm::vec4)};

  /// Empties it. Returns its two buffers, for those shaders.
  Inputs begin(std::size_t capacity) {
    segments.reserve(capacity * sizeof(glsl::InkSegment));
    counts.upload_value(glsl::Counts{.dispatch = {0, 1, 1, 0}, .draw = {kCorners, 0, 0, 0}});
    return {{"SegmentStorage", &segments}, {"CountStorage", &counts}};
  }

  /// For lines that were traced on the CPU.
  void hold(const std::vector<glsl::InkSegment>& traced) {
    segments.upload(traced);
    counts.upload_value(glsl::Counts{.dispatch = {}, .draw = {kCorners, traced.size(), 0, 0}});
  }
};

}  // namespace pleinair
