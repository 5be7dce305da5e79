#version 450 core
#extension GL_GOOGLE_include_directive : require
// One fragment of a stroke's rectangle. Variants as in dab.glsl.
#include "paint/strokes/layers.glsl"
#include "paint/strokes/spread.glsl"

flat in Spread spread;
noperspective in Within here;

#include "paint/pixels/fragment.glsl"
#include "paint/strokes/dab.glsl"

void main() {
  if (!paint_pixel()) discard;
}
