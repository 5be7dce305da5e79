// The ground under the painter's light.
#ifndef LAND_GROUND_LIGHT_GLSL
#define LAND_GROUND_LIGHT_GLSL

#include "paint/light.glsl"
#include "shared/land.h"
#include "subjects/land/form.glsl"

// Multiplies the slopes that the light falls on. Far from a round world, its heights hold few of them, and a painter
// brings them back.
float boldness_at(float texel_metres) {
#ifdef ROUND
  return pow(max(texel_metres / 110.0, 1.0), 0.55);  // taste
#else
  return 1.0;
#endif
}

vec3 lit_ground(vec3 albedo, Form form, vec2 bumps, vec4 matter, float unshadowed) {
  // Taste.
  const float kOpenBumps = 0.3;
  const vec4 kMoreBumpsByMatter = vec4(0.5, 0.4, -0.15, 0.0);
  const float kOcclusionByHollow = 1.1, kMostOpen = -0.3, kMostClosed = 1.2;
  float bumpiness = daylight.roughness * (kOpenBumps + dot(matter, kMoreBumpsByMatter));
  vec2 tilt = (bumps * bumpiness - form.gradient * daylight.modelling) * (1.0 - matter[kWater]);
  float openness = exp2(-daylight.occlusion * clamp(kOcclusionByHollow * form.hollow, kMostOpen, kMostClosed));
  return lit_surface(albedo, normalize(vec3(tilt, 1.0)), unshadowed, openness);
}

#endif
