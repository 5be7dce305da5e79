#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finishes the picture over the sky's underpainting. Variant as in backdrop.comp.
#include "paint/finish.glsl"
#include "shared/sky.h"
#ifdef ALOFT
#include "subjects/sky/rim_paint.glsl"
#endif

layout(std140) uniform BackdropUniforms { BackdropBlock grid; };
uniform sampler2D backdrop_map;

void main() {
  vec4 paint = paint_here();
  vec3 sky = textureLod(backdrop_map, 0.5 + (pixel_uv() - 0.5) * grid.in_picture, 0.0).rgb;
#ifdef ALOFT
  sky = max(sky + rim_paint(ray_through(point_of_pixel(pixel_middle()))), 0.0);
#endif
  put(0, inked(under_lamp(vec4(paint.rgb + sky * (1.0 - paint.a), 1.0))));
}
