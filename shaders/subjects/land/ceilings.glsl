// The land's shadow is held as two ceilings over each spot: the heights below which ground hides the sun's lower rim,
// and its upper rim.
#ifndef LAND_CEILINGS_GLSL
#define LAND_CEILINGS_GLSL

#include "paint/look.glsl"
#include "shared/terrain.h"

// The map of ceilings holds only ground at least this far away. Each level adds an octave of distance to its parent's.
const int kFarTexels = kHeightApron / 2 - 1;

vec2 toward_sun(vec3 sun) {
  const vec2 kAtZenith = vec2(1e-9, 0.0);  // guard: any way will do there
  return normalize(sun.xy + kAtZenith);
}

// By how much the two ceilings sink with each metre from the ground that casts them.
vec2 ceiling_slopes() {
  const float kSteepest = 1.55;  // guard: short of a right angle
  float elevation = asin(clamp(daylight.sun.z, -1.0, 1.0));
  return tan(clamp(elevation + vec2(-daylight.softness, daylight.softness), -kSteepest, kSteepest));
}

// The share of the sun that is in sight from a height.
float sun_over(vec2 ceilings, float height) {
  const float kThinnestPenumbra = 1e-3;  // guard: against dividing by 0
  return smoothstep(0.0, 1.0, (height - ceilings.y) / max(ceilings.x - ceilings.y, kThinnestPenumbra));
}

#endif
