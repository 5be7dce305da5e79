// What the level mirrors show. For a subject that has asked for them.
#ifndef PAINT_MIRROR_GLSL
#define PAINT_MIRROR_GLSL

#include "paint/globe.glsl"
#include "shared/passes.h"

layout(std140) uniform MirrorUniforms { MirrorBlock mirrors; };
uniform sampler2D first_mirror;
uniform sampler2D second_mirror;

// How far a position lies in each of them, if it may be `slack` metres off.
vec2 mirror_shares(vec3 position, float slack) {
  vec2 apart = abs(height_above_eye(position) - mirrors.heights);
  vec2 shares = mirrors.strengths * (1.0 - smoothstep(slack, 2.0 * slack, apart));
  // Of two that are close, the nearer.
  shares *= mix(vec2(1.0), smoothstep(-0.1, 0.1, apart.yx - apart), shares.yx);
  return shares / max(shares.x + shares.y, 1.0);
}

// At a point of the picture, and premultiplied.
vec4 in_mirrors(vec2 point, vec2 shares) {
  vec2 uv = 0.5 + vec2(0.5, -0.5) * point / mirrors.half_extent;
  return shares.x * textureLod(first_mirror, uv, 0.0) + shares.y * textureLod(second_mirror, uv, 0.0);
}

#endif
