// What is added to the baked colour on each frame: the lay-in, other subjects' shadows, and the sky in plain
// water. Variant: with WATER, the water subject gives that its colour instead.
#ifndef LAND_SURFACE_GLSL
#define LAND_SURFACE_GLSL

#define WITHOUT_land_sunlight
#include "paint/air.glsl"
#include "paint/sun.glsl"
#include "subjects/land/lay_in.glsl"
#ifdef WATER
#include "subjects/water/surface.glsl"
#endif

layout(std140) uniform LandUniforms { LandBlock land; };

// The share of the sun that is cut off. `visibility` is what other subjects leave of it.
float shadow_at(Lookup at, float visibility) {
  return 1.0 - mix(1.0, unshadowed_at(at), daylight.shadows) * visibility;
}
float shadow_at(vec3 position, Lookup at) { return shadow_at(at, sun_visibility(position)); }

vec3 with_shadows(vec3 color, vec3 position, Lookup at, float visibility) {
  color = relit(color, position, at, visibility);
  // As the trees' are, or the woods behind them would be darker than they.
  return ground.floor_share > 0.0 ? with_darks_lifted(color, position, ground.floor_share) : color;
}

vec3 with_reflection(vec3 color, vec3 position, float wet) {
#ifdef WATER
  return color;
#else
  // Taste. Ripples mirror a lower part of the sky than still water would.
  const float kLowered = 0.6, kSeenFromAbove = 0.15;
  vec3 to_eye = eye_from_ground(position);
  float grazing = 1.0 - clamp(to_eye.z, 0.0, 1.0);
  vec3 mirrored = sky_over(position, sky_way(normalize(vec3(-to_eye.xy, kLowered * abs(to_eye.z)))));
  return mix_paint(color, mirrored,
                   wet * land.water_reflection * mix(kSeenFromAbove, 1.0, grazing * grazing * grazing));
#endif
}

#endif
