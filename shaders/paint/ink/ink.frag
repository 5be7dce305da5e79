#version 450 core
#extension GL_GOOGLE_include_directive : require
// Coverage of an ink line: all of it in red, and the part that is nearer than the cut in green.
#include "paint/cut.glsl"
#include "paint/ink/pen.glsl"

#define VARYING in
#include "paint/ink/varyings.glsl"

layout(location = 0) out vec4 ink;

float between(vec2 ends, float share) { return mix(ends.x, ends.y, share); }

void main() {
  const float kShortestSquared = 1e-6;  // guard: a segment may be one point
  vec2 along = to_pixel - from_pixel;
  float share = clamp(dot(gl_FragCoord.xy - from_pixel, along) / max(dot(along, along), kShortestSquared), 0.0, 1.0);
  float apart = distance(gl_FragCoord.xy, from_pixel + along * share);
  float half_width = between(half_widths, share);
  // A line thinner than a pixel grows fainter, not narrower.
  float coverage = clamp(max(half_width, 0.5) + 0.5 - apart, 0.0, 1.0) * min(2.0 * half_width, 1.0);
  float depth = between(depths, share);
  coverage *= share_past(depths_at(gl_FragCoord.xy / view.pixels), ink_ramp(depth, between(slack, share)));
  // Mixed in linear light, a thin dark line would look grey.
  coverage *= (2.0 - coverage) * between(opacities, share);
  float nearer = goes_whole(cut, stand) ? thing_before(cut, stand) : float(depth < cut.depth);
  ink = vec4(coverage, nearer * coverage, 0.0, 0.0);
}
