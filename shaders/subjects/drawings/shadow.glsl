// The shadows of drawings.
#ifndef DRAWINGS_SHADOW_GLSL
#define DRAWINGS_SHADOW_GLSL

#include "shared/drawings.h"

// ShadowCaster records, of which there is at least one.
uniform samplerBuffer drawing_casters;
uniform sampler2DArray drawing_silhouettes;

float shaded_by_copy(int first_row, float layer, vec4 position) {
  // Taste, in card heights: it shades the ground at its own feet, and is softer the farther it falls.
  const float kUnderFeet = 0.06, kBlurByDistance = 0.006, kMostBlur = 0.02;
  vec3 met = position * mat3x4(texelFetch(drawing_casters, first_row), texelFetch(drawing_casters, first_row + 1),
                               texelFetch(drawing_casters, first_row + 2));
  vec2 blur = min(kBlurByDistance * abs(met.z), kMostBlur) * vec2(1.0, 0.5);
  float alpha = 0.5 * (textureLod(drawing_silhouettes, vec3(met.xy + blur, layer), 0.0).x +
                       textureLod(drawing_silhouettes, vec3(met.xy - blur, layer), 0.0).x);
  return alpha * smoothstep(-kUnderFeet, 0.0, met.z);
}

float drawing_sunlight(vec3 position) {
  float share = 1.0;
  int first = 0;
  do {
    vec4 strengths = texelFetch(drawing_casters, first + 6);
    share *= 1.0 - max(strengths.x * shaded_by_copy(first, strengths.z, vec4(position, 1.0)),
                       strengths.y * shaded_by_copy(first + 3, strengths.z, vec4(position, 1.0)));
    first += kCasterTexels;
  } while (first < int(texelFetch(drawing_casters, 6).w));
  return share;
}

#endif
