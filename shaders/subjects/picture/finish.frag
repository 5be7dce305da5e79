#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finishes a picture, which is clear where its paint says that it is backdrop.
#include "paint/finish.glsl"
#include "shared/picture.h"

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 finished;

void main() {
  Relief relief = unpack_relief(textureLod(relief_map, uv, 0.0));
  vec4 paint = vec4(min(paint_at(uv).rgb, kBrightestHalf), clamp(1.0 - relief.backdrop / relief.coverage, 0.0, 1.0));
  finished = min(inked(under_lamp(paint, uv), uv), kBrightestHalf);
}
