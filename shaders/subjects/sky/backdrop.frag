#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finishes the picture over the sky's underpainting.
#include "paint/finish.glsl"

layout(location = 0) noperspective in vec3 backdrop;
layout(location = 1) in vec2 uv;
layout(location = 0) out vec4 picture;

void main() {
  vec4 paint = paint_at(uv);
  picture = inked(under_lamp(vec4(paint.rgb + backdrop * (1.0 - paint.a), 1.0), uv), uv);
}
