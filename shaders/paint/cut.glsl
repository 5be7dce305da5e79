// The depth at which a plate ends.
#ifndef PAINT_CUT_GLSL
#define PAINT_CUT_GLSL

#include "paint/view.glsl"
#include "shared/passes.h"

layout(std140) uniform CutUniforms { CutBlock cut; };

// Paint changes plates softly, over about a stroke's length at `band_depth`.
float share_before_cut(float depth, float band_depth) {
  const float kHalfBand = 0.01;  // taste: in frame heights
  float band = kHalfBand * span_at(band_depth);
  return 1.0 - smoothstep(-band, band, depth - cut.depth);
}

#endif
