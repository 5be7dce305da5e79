#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finishes a plate, or a picture that has no backdrop.
#include "paint/finish.glsl"

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 picture;

void main() { picture = inked(under_lamp(paint_at(uv), uv), uv); }
