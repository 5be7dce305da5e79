// Reads a batch that has been painted.
#ifndef PAINT_MATTES_SHEETS_GLSL
#define PAINT_MATTES_SHEETS_GLSL

#include "paint/pixels/screen.glsl"

uniform sampler2D sheet0, sheet1, sheet2, sheet3, sheet4, sheet5;

vec3[kMatteSheets] painted_coverages() {
  vec2 uv = pixel_middle() / view.pixels;
  return vec3[](textureLod(sheet0, uv, 0.0).xyz, textureLod(sheet1, uv, 0.0).xyz, textureLod(sheet2, uv, 0.0).xyz,
                textureLod(sheet3, uv, 0.0).xyz, textureLod(sheet4, uv, 0.0).xyz, textureLod(sheet5, uv, 0.0).xyz);
}

#endif
