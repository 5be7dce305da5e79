// A picture on the frame, and its colours as paint.
#ifndef SUBJECTS_PICTURE_PICTURE_GLSL
#define SUBJECTS_PICTURE_PICTURE_GLSL

#include "paint/color.glsl"
#include "paint/look.glsl"
#include "paint/view.glsl"
#include "shared/picture.h"

layout(std140) uniform PictureUniforms { PictureBlock picture; };

// In a texture of the whole picture, whose top row is its first.
vec2 picture_uv(vec2 pixel) { return 0.5 + point_of_pixel(pixel) / picture.size * vec2(1.0, -1.0); }

// Paint is mixed from 0 to 1. A colour is divided by this before, and multiplied by it after, and so keeps both its
// alpha and its light past white.
float range_of(vec4 color) { return max(max(color.a, brightest(color.rgb)), 1e-6); }

// A painter has no black: the darkest colours take on the colour of the shade.
vec3 lifted(vec3 color) {
  // Taste.
  const float kMostLift = 0.06, kDarkBelow = 0.5;
  vec3 shade = look.light.shade / max(brightest(look.light.shade), 1e-6);
  float darkness = 1.0 - min(sqrt(max(luminance(color), 0.0)) / kDarkBelow, 1.0);
  return color + picture.lift * kMostLift * darkness * darkness * (shade * sqrt(shade) + 12.0 * max(color, 0.0));
}

#endif
