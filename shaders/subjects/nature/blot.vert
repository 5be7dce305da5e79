#version 450 core
#extension GL_GOOGLE_include_directive : require
// A rectangle around one blot on a shade map.
#include "shared/nature.h"

uniform samplerBuffer cast_blots;

// From the blot's first end, along and across it, in texels.
layout(location = 0) out vec2 within;
layout(location = 1) flat out vec4 radii_and_depths;
layout(location = 2) flat out float strength;
layout(location = 3) flat out float blot_length;
layout(location = 4) flat out vec3 foot_and_dapple;

invariant gl_Position;

void main() {
  const float kFringe = 1.0;  // guard: blot.frag draws no farther
  int first = gl_VertexID / kStrokeVertices * 3, n = gl_VertexID % kStrokeVertices;
  vec4 from = texelFetch(cast_blots, first), to = texelFetch(cast_blots, first + 1);
  int corner = n < 3 ? n : n - 2;
  blot_length = distance(from.xy, to.xy);
  vec2 along = blot_length > 1e-4 ? (to.xy - from.xy) / blot_length : vec2(1.0, 0.0);
  float reach = max(from.w, to.w) + kFringe;
  within = vec2((corner & 1) == 0 ? -reach : blot_length + reach, (corner >> 1) == 0 ? -reach : reach);
  vec2 texel = from.xy + along * within.x + vec2(-along.y, along.x) * within.y;
  gl_Position = vec4(texel * (2.0 / float(kShadeTexels)) - 1.0, 0.0, 1.0);
  radii_and_depths = vec4(from.w, to.w, from.z, to.z);
  vec4 rest = texelFetch(cast_blots, first + 2);
  strength = rest.z;
  foot_and_dapple = rest.xyw;
}
