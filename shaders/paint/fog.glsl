// Fog that lies in the valleys, and the cloud, water or ground that the camera may be inside.
#ifndef PAINT_FOG_GLSL
#define PAINT_FOG_GLSL

#include "paint/color.glsl"
#include "paint/globe.glsl"
#include "paint/look.glsl"

// The metres of full fog above a point that is this far below its top. It thickens over the first `soft` of them.
vec2 fog_above(vec2 below) {
  vec2 thickening = clamp(below, 0.0, look.air.fog_soft);
  return 0.5 * thickening * thickening / look.air.fog_soft + max(below - look.air.fog_soft, 0.0);
}

// The share of a thing's light that they replace.
float fog_at(vec3 position) {
  const float kSeenInCloud = 25.0;  // taste: in metres
  const float kLeastRise = 0.5;     // guard: a level ray would divide 0 by 0
  vec3 start = ray_start(position);
  vec2 below = look.air.fog_top - ray_heights(start, position);
  below = vec2(min(below.x, below.y), max(below.x, below.y) + kLeastRise);
  vec2 above = fog_above(below);
  float metres = distance(start, position);
  float thickness = metres * look.air.fog_density * (above.y - above.x) / max(below.y - below.x, kLeastRise);
  return 1.0 -
         exp(-thickness) * (1.0 - look.air.inside_cloud * metres / (metres + kSeenInCloud)) * (1.0 - look.air.buried);
}

vec3 in_fog(vec3 color, vec3 position) {
  float fog = fog_at(position);
  return fog > 0.0 ? mix_paint(color, look.air.fog_color, fog) : color;
}

#endif
