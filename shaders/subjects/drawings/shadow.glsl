// The shadows of drawings.
#ifndef DRAWINGS_SHADOW_GLSL
#define DRAWINGS_SHADOW_GLSL

#include "paint/view.glsl"
#include "shared/drawings.h"

// ShadowCaster records, of which there is at least one.
uniform samplerBuffer drawing_casters;
uniform sampler2DArray drawing_silhouettes;

// Half of what a pixel covers of level ground, along the line of sight. That is long when seen from eye level.
vec3 half_pixel_at(vec3 position) {
  const float kLeastSlant = 0.05;  // taste
  vec3 sight = toward_eye(position + vec3(0.0, 0.0, 1e-6));
  return vec3(sight.xy, 0.0) * 0.5 * view.pixel * span_at(length(position)) / max(abs(sight.z), kLeastSlant);
}

float shaded_by_copy(int first_row, float layer, vec3 position, vec3 half_pixel) {
  // Taste, in card heights: it shades the ground at its own feet, and is softer the farther it falls.
  const float kUnderFeet = 0.06, kBlurByDistance = 0.006, kMostBlur = 0.02;
  const float kCoarsest = 4.0;  // guard: a coarser mipmap would smear it far past its own outline
  mat3x4 rows = mat3x4(texelFetch(drawing_casters, first_row), texelFetch(drawing_casters, first_row + 1),
                       texelFetch(drawing_casters, first_row + 2));
  vec3 met = vec4(position, 1.0) * rows;
  float texels = length((vec4(half_pixel, 0.0) * rows).xy) * float(kSilhouetteTexels);
  float level = min(log2(max(texels, 1.0)), kCoarsest);
  vec2 blur = min(kBlurByDistance * abs(met.z), kMostBlur) * vec2(1.0, 0.5);
  float alpha = 0.5 * (textureLod(drawing_silhouettes, vec3(met.xy + blur, layer), level).x +
                       textureLod(drawing_silhouettes, vec3(met.xy - blur, layer), level).x);
  return alpha * smoothstep(-kUnderFeet, 0.0, met.z);
}

float drawing_sunlight(vec3 position) {
  float share = 1.0;
  vec3 half_pixel = half_pixel_at(position);
  int first = 0;
  do {
    vec4 strengths = texelFetch(drawing_casters, first + 6);
    share *= 1.0 - max(strengths.x * shaded_by_copy(first, strengths.z, position, half_pixel),
                       strengths.y * shaded_by_copy(first + 3, strengths.z, position, half_pixel));
    first += kCasterTexels;
  } while (first < int(texelFetch(drawing_casters, 6).w));
  return share;
}

#endif
