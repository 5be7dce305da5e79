// The scraps of the picture that have masses to paint. In a list, each is its first pixel, with y in the upper half.
#ifndef PAINT_BODY_SCRAPS_GLSL
#define PAINT_BODY_SCRAPS_GLSL

#include "paint/view.glsl"
#include "shared/masses.h"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform ScrapUniforms { ScrapBlock listed; };
uniform sampler2D massed_map;

ivec2 pixel_in_scrap(int index) { return ivec2(index % kScrapWidth, index / kScrapWidth); }

#endif
