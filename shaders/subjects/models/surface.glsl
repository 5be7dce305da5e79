// A model's own colour. Variant: TEXTURED.
#ifndef MODELS_SURFACE_GLSL
#define MODELS_SURFACE_GLSL

#include "subjects/models/model.glsl"

#ifdef TEXTURED
uniform sampler2D model_texture;
#endif

// Square roots, and alpha, over a patch of the texture that has these two sides.
vec4 own_color(vec4 of_corners, vec2 uv, vec2 along, vec2 across) {
#ifdef TEXTURED
  vec4 texel = textureGrad(model_texture, uv, along, across);
  return of_corners * vec4(min(texel.rgb / max(texel.a, 0.004), 1.0), texel.a);
#else
  return of_corners;
#endif
}

#endif
