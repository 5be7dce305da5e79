// The shadows of plants, on the land and on each other.
#ifndef NATURE_SHADOW_GLSL
#define NATURE_SHADOW_GLSL

#include "paint/look.glsl"
#include "shared/nature.h"

layout(std140) uniform ShadeUniforms { ShadeBlock shade; };
uniform sampler2D shade_maps;

// How far a map is used at this distance from the camera.
float within_shade_map(int map, float metres) { return 1.0 - smoothstep(0.7, 1.0, metres / shade_radius(map)); }

float shade_in_map(int map, vec3 position) {
  const float kSoftTexels = 3.0;  // taste: over which a crown's lit half turns to its shaded one
  vec2 texel =
      (vec2(dot(position, shade.across), dot(position, shade.upward)) - shade.corners[map].xy) / shade_texel(map) - 0.5;
  vec2 uv = (floor(texel) + 1.0 + vec2(map * kShadeTexels, 0.0)) / vec2(kShadeMaps * kShadeTexels, kShadeTexels);
  vec4 behind = (textureGather(shade_maps, uv, 1) - dot(position, look.light.sun)) / (kSoftTexels * shade_texel(map));
  vec4 shaded = textureGather(shade_maps, uv, 0) * clamp(behind, 0.0, 1.0);
  vec2 rows = mix(shaded.wx, shaded.zy, fract(texel.x));
  return mix(rows.x, rows.y, fract(texel.y));
}

float nature_sunlight(vec3 position) {
  const float kDeepest = 0.92;  // taste: some light comes through any crown
  float metres = length(position);
  if (shade.has_casters == 0 || metres >= shade_radius(kShadeMaps - 1)) return 1.0;
  int map = int(metres > shade_radius(0)) + int(metres > shade_radius(1));
  float own = within_shade_map(map, metres);
  float shaded = own * shade_in_map(map, position);
  if (own < 1.0 && map + 1 < kShadeMaps) shaded += (1.0 - own) * shade_in_map(map + 1, position);
  return 1.0 - kDeepest * shaded;
}

#endif
