#version 450 core
#extension GL_GOOGLE_include_directive : require
// Takes the holes out of a picture's alpha, when it is added. They were painted black, but a medium may have lightened
// that. So the variant LIMIT, of which the least is kept, leaves no colour in them.
#define LAYERS 1
#include "paint/pixels/screen.glsl"

uniform sampler2D hole_map;

void main() {
  float hole = textureLod(hole_map, pixel_uv(), 0.0).a;
#ifdef LIMIT
  put(0, vec4((1.0 - hole) / max(hole * hole, 1e-4)));
#else
  put(0, vec4(0.0, 0.0, 0.0, -hole));
#endif
}
