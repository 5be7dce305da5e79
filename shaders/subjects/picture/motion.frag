#version 450 core
#extension GL_GOOGLE_include_directive : require
// The motion that a picture's strokes ride on.
#define LAYERS 1
#include "paint/pixels/screen.glsl"
#include "subjects/picture/picture.glsl"

uniform sampler2D picture_map;

void main() { put(0, textureLod(picture_map, picture_uv(pixel_middle()), 0.0) * picture.size.y); }
