// Which paint gives a pixel its depth and its motion, which cannot be blended.
#ifndef PAINT_AOV_RULES_GLSL
#define PAINT_AOV_RULES_GLSL

#include "paint/look.glsl"

const float kMostOfPixel = 0.5;
// One step of an 8-bit alpha.
const float kFaintestPaint = 0.004;

// Over nothing, even faint paint needs a depth. Over a backdrop, it must be most of the pixel.
float least_paint_with_depth() { return look.air.has_backdrop != 0 ? kMostOfPixel : kFaintestPaint; }

#endif
