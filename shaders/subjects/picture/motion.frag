#version 450 core
#extension GL_GOOGLE_include_directive : require
// The motion that a picture's strokes ride on.
#include "subjects/picture/picture.glsl"

uniform sampler2D picture_map;

layout(location = 0) out vec4 motion;

void main() { motion = textureLod(picture_map, picture_uv(gl_FragCoord.xy), 0.0) * picture.size.y; }
