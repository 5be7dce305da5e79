// The depth at which a plate ends.
#ifndef PAINT_CUT_GLSL
#define PAINT_CUT_GLSL

#include "paint/tags.glsl"

layout(std140) uniform CutUniforms { Cut cut; };

// For loose paint. The edge is as soft as it is at `band_depth`.
float share_before_cut(float depth, float band_depth) {
  float band = half_band_at(band_depth);
  return 1.0 - smoothstep(-band, band, depth - cut.depth);
}

float share_before_cut(vec2 stand, float depth) {
  return goes_whole(cut, stand) ? thing_before(cut, stand) : share_before_cut(depth, depth);
}

#endif
