// The shadows of models, on all else and on themselves.
#ifndef MODELS_SHADOW_GLSL
#define MODELS_SHADOW_GLSL

#include "paint/look.glsl"
#include "shared/models.h"

layout(std140) uniform ModelShadowUniforms { ModelShadowBlock model_shade; };
// How far toward the sun the nearest surface lies.
uniform sampler2D model_shadow_maps;

vec2 facing_the_sun(vec3 position) {
  return vec2(dot(position, model_shade.across), dot(position, model_shade.upward));
}

// Its whole part is a map, and the rest is the share of the next one.
float model_shadow_map_at(vec2 in_plane) {
  float level =
      log2(max(distance(in_plane, model_shade.middle.xy), 1e-3) / model_shadow_radius(0)) / log2(kModelShadowRatio) +
      1.0;
  return level < 0.0 ? 0.0 : floor(level) + smoothstep(0.8, 1.0, fract(level));
}

float shaded_in_model_map(int map, vec2 in_plane, float sunward) {
  float metres = model_shadow_texel(map);
  vec2 texel = (in_plane - model_shade.corners[min(map, kModelShadowMaps - 1)].xy) / metres - 0.5;
  vec2 uv = (floor(texel) + 1.0 + vec2(map * kModelShadowTexels, 0.0)) / vec2(textureSize(model_shadow_maps, 0));
  vec4 shaded = clamp((textureGather(model_shadow_maps, uv) - sunward) / metres, 0.0, 1.0);
  vec2 rows = mix(shaded.wx, shaded.zy, fract(texel.x));
  return map < kModelShadowMaps ? mix(rows.x, rows.y, fract(texel.y)) : 0.0;
}

float model_sunlight(vec3 position) {
  if (model_shade.has_casters == 0) return 1.0;
  vec2 in_plane = facing_the_sun(position);
  float map = model_shadow_map_at(in_plane), sunward = dot(position, look.light.sun);
  return 1.0 - mix(shaded_in_model_map(int(map), in_plane, sunward),
                   shaded_in_model_map(int(map) + 1, in_plane, sunward), fract(map));
}

#endif
