// The share of the backdrop that is too fine for its grid, since a round world's rim is thin.
#ifndef SKY_RIM_PAINT_GLSL
#define SKY_RIM_PAINT_GLSL

#include "paint/air.glsl"
#include "paint/medium.glsl"

vec3 rim_paint(vec3 direction) { return min(20.0 * look.rim.aloft, 1.0) * as_paint(open_sky(direction)); }

#endif
