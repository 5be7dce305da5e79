// How bodies hide strokes. A stroke fades whole with its anchor, and each of its fragments is weighed besides.
#ifndef PAINT_STROKES_HIDING_GLSL
#define PAINT_STROKES_HIDING_GLSL

#include "paint/color.glsl"
#include "paint/depth_code.glsl"

// The ramp over which a nearer body hides an anchor. `facing` is the cosine between the surface that it lies on and the
// way to the eye: that surface is itself nearer around the anchor, the more so the more it is tilted away.
vec2 anchor_ramp(float depth, float facing) {
  // Guards: with less, a surface would hide its own strokes.
  const float kLevelSlack = 2.0, kLeastFacing = 0.04;
  const float kRampStart = 2.5;
  float slack = (kProbeRadius + view.pixel) * span_at(depth) * (kLevelSlack + 1.0 / max(facing, kLeastFacing));
  return code_ramp(depth - kRampStart * slack, depth - slack);
}

// Quick, and false only if anchor_visibility is 0.
bool anchor_may_show(vec2 point, vec2 hidden) {
  // Depth tiles are wider than the probe, so the four around the anchor hold all that it can meet.
  vec2 corner = floor(pixel_of_point(point) / float(view.depth_tile) + 0.5);
  vec4 farthest = textureGather(depth_tiles, corner / vec2(textureSize(depth_tiles, 0)));
  return any(greaterThan(farthest, vec4(start_of(hidden))));
}

float anchor_visibility(vec2 point, vec2 hidden) {
  const int kTapCount = 5;
  // Guard: all lie within the probe's radius.
  const vec2 kTaps[kTapCount] = vec2[](vec2(0.0), vec2(0.9, 0.4), vec2(-0.4, 0.9), vec2(-0.9, -0.4), vec2(0.4, -0.9));
  const vec2 kShareInSight = vec2(0.15, 0.9);  // taste
  float sum = 0.0;
  for (int i = 0; i < kTapCount; ++i) sum += share_past(pixel_of_point(point + kTaps[i] * kProbeRadius), hidden);
  return ramp(kShareInSight, sum / float(kTapCount));
}

// On its body it then stops at the edge of the reserve. Its StrokeList must say that it minds that. It comes after any
// blend_halvings.
void keep_to_side(inout Stroke stroke, int side) { stroke.brush |= side << kSideShift; }

// A body within about `slack` metres of the stroke's depth is the one that it lies on.
void set_among_bodies(inout Stroke stroke, float slack) {
  // Taste, in slacks. Guard: the two ramps must not overlap.
  const vec2 kHiddenBy = vec2(-1.7, -1.2);
  const vec2 kOverhangs = vec2(2.5, 3.5);
  stroke.hidden = code_ramp(stroke.depth + kHiddenBy.x * slack, stroke.depth + kHiddenBy.y * slack);
  stroke.overhanging = code_ramp(stroke.depth + kOverhangs.x * slack, stroke.depth + kOverhangs.y * slack);
}

#endif
