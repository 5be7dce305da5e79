// What the picture's depth tells about the surroundings of an anchor. The numbers are taste, unless they say otherwise.
#ifndef MODELS_SURROUNDINGS_GLSL
#define MODELS_SURROUNDINGS_GLSL

#include "paint/strokes/hiding.glsl"

// The share of the pixel at a position that shows nothing nearer than it, by a number of metres that is ramped over.
float unhidden_at(vec3 position, vec2 nearer_by) {
  Seen seen = project(position);
  return share_past(pixel_of_point(seen.point), code_ramp(seen.depth - nearer_by.y, seen.depth - nearer_by.x));
}

// It tries points of the face's own plane, so it needs less slack than anchor_visibility, which would take a wall for
// the roof just over it.
float face_visibility(vec3 position, mat2x3 axes, float facing) {
  float span = span_at(project(position).depth);
  // Guard: the face's own depth changes this much within a pixel or two.
  float slack = (view.pixel * 1.3 + 0.0004) * span / max(facing, 0.05);
  vec2 way = vec2(0.9, 0.4) * kProbeRadius * span;
  float sum = 0.0;
  int i = 0;
  do {
    sum += unhidden_at(position + axes * way, vec2(1.0, 2.5) * slack);
    way = left_of(way);
  } while (++i < 4);
  return smoothstep(0.25, 0.95, 0.25 * sum);
}

// From 0 to 1: how far it lies under eaves, or in a corner. What is more than a few `reach`es before it does not count.
float shelter_of(vec3 position, mat2x3 axes, float reach) {
  vec3 upward = axes[1] * sign(axes[1].z);
  float sum = 0.0;
  int i = 0;
  do {
    vec3 tap = position + reach * (upward * (0.25 + 0.25 * float(i)) + axes[0] * 0.3 * (float(i % 2) - 0.5));
    sum += unhidden_at(tap, vec2(2.0, 4.0) * reach) - unhidden_at(tap, vec2(0.1, 0.5) * reach);
  } while (++i < 4);
  return 0.25 * sum * abs(upward.z);
}

#endif
