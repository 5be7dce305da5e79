// The steps from the canvas to the picture, in their order. A subject's backdrop goes behind the paint between two of
// them: before the lamp if it is paint itself, and after if it is not. Variants: INK adds the lines; SPOT makes the
// lamp a spot; WASHES lets the paint run and dry.
#ifndef PAINT_FINISH_GLSL
#define PAINT_FINISH_GLSL

#define LAYERS 1
#include "paint/look.glsl"
#include "paint/pixels/screen.glsl"
#include "paint/relief.glsl"
#include "paint/view.glsl"
#ifdef WASHES
#include "paint/washes.glsl"
#endif

uniform sampler2D canvas;
uniform sampler2D relief_map;
#ifdef INK
uniform sampler2D ink_map;
#endif

vec4 paint_here() {
  vec4 paint = textureLod(canvas, pixel_uv(), 0.0);
  return vec4(paint.rgb, min(paint.a, 1.0));
}

vec4 under_lamp(vec4 picture) {
#ifdef WASHES
  picture.rgb *= gain_of_washes(pixel_uv(), 0.7 * unpack_relief(textureLod(relief_map, pixel_uv(), 0.0)).slope.x);
#endif
  if (look.relief.strength > 0.0) {
    vec3 normal = paint_normal(unpack_relief(textureLod(relief_map, pixel_uv(), 0.0)));
    Sheen sheen = relief_light(normal, point_of_pixel(pixel_middle()), look.relief);
    picture.rgb = picture.rgb * sheen.gain + sheen.gloss * picture.a;
  }
  return picture;
}

vec4 inked(vec4 picture) {
#ifdef INK
  // All ink covers a plate, but only the ink before its cut adds to it.
  vec4 ink = textureLod(ink_map, pixel_uv(), 0.0);
  float all_ink = ink.r, own_ink = ink.g;
  picture = picture * (1.0 - all_ink) + vec4(look.ink.color, 1.0) * own_ink;
#endif
  return picture;
}

#endif
