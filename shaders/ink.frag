#version 450 core
#extension GL_GOOGLE_include_directive : require
// Coverage of an ink line: all of it, and the part that is nearer than the cut.
#include "lib/depth_code.glsl"

layout(location = 0) flat in vec4 end_pixels;
layout(location = 1) flat in vec4 sizes;
layout(location = 2) flat in vec4 blending;
layout(location = 0) out vec4 ink;

void main() {
  vec2 along = end_pixels.zw - end_pixels.xy;
  float share = clamp(dot(gl_FragCoord.xy - end_pixels.xy, along) / max(dot(along, along), 1e-6), 0.0, 1.0);
  float apart = distance(gl_FragCoord.xy, end_pixels.xy + along * share);
  float half_width = mix(sizes.x, sizes.y, share);
  // A line thinner than a pixel grows fainter, not narrower.
  float coverage = clamp(max(half_width, 0.5) + 0.5 - apart, 0.0, 1.0) * min(2.0 * half_width, 1.0);
  float depth = mix(sizes.z, sizes.w, share);
  float slack = mix(blending.x, blending.y, share);
  coverage *= share_past(depths_at(gl_FragCoord.xy / view.pixels), code_ramp(depth - 2.0 * slack, depth - slack));
  // Mixed in linear light, a thin dark line would look grey.
  coverage *= (2.0 - coverage) * mix(blending.z, blending.w, share);
  ink = vec4(coverage, depth < pass.cut_depth ? coverage : 0.0, 0.0, 0.0);
}
