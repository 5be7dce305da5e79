// The Earth's own shadow, which climbs the land after sunset.
#ifndef PAINT_NIGHTFALL_GLSL
#define PAINT_NIGHTFALL_GLSL

#include "paint/globe.glsl"
#include "paint/look.glsl"

float above_nightfall(vec3 position) {
  float above = (height_of(position) - daylight.sunlit_above) / daylight.sunlit_fade;
  return 1.0 - daylight.nightfall * (1.0 - smoothstep(-1.0, 1.0, above));
}

#endif
