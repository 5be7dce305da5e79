#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finishes the picture over the sky's underpainting. Variant as in backdrop.vert.
#include "paint/finish.glsl"
#ifdef ALOFT
#include "subjects/sky/rim_paint.glsl"
#endif

layout(location = 0) noperspective in vec3 backdrop;
layout(location = 1) in vec2 uv;
layout(location = 0) out vec4 picture;

void main() {
  vec4 paint = paint_at(uv);
  vec3 sky = backdrop;
#ifdef ALOFT
  sky = max(sky + rim_paint(ray_through(point_of_pixel(gl_FragCoord.xy))), 0.0);
#endif
  picture = inked(under_lamp(vec4(paint.rgb + sky * (1.0 - paint.a), 1.0), uv), uv);
}
