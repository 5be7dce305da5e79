// The Earth's own shadow, which climbs the land after sunset.
#ifndef PAINT_NIGHTFALL_GLSL
#define PAINT_NIGHTFALL_GLSL

#include "paint/look.glsl"
#include "paint/view.glsl"

float above_nightfall(vec3 position) {
  float above = (position.z + view.camera.position.z - look.light.sunlit_above) / look.light.sunlit_fade;
  return 1.0 - look.light.nightfall * (1.0 - smoothstep(-1.0, 1.0, above));
}

#endif
