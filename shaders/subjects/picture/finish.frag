#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finishes a picture, which is clear where its paint says that it is backdrop.
#include "paint/finish.glsl"
#include "shared/picture.h"

void main() {
  Relief relief = unpack_relief(textureLod(relief_map, pixel_uv(), 0.0));
  vec4 paint = vec4(min(paint_here().rgb, kBrightestHalf), clamp(1.0 - relief.backdrop / relief.coverage, 0.0, 1.0));
  put(0, min(inked(under_lamp(paint)), kBrightestHalf));
}
