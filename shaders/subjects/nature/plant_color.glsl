// Plants under the painter's light. The numbers are taste.
#ifndef NATURE_PLANT_COLOR_GLSL
#define NATURE_PLANT_COLOR_GLSL

#include "paint/air.glsl"
#include "paint/light.glsl"
#include "shared/land.h"
#include "subjects/nature/plant.glsl"

float paleness(vec3 albedo) { return smoothstep(0.12, 0.3, min(albedo.r, albedo.b)); }

// The inside of a crown is darker and cooler, and its sunlit tips are lighter and warmer.
vec3 lit_plant(vec3 albedo, vec3 normal, float unshadowed, float openness, float leafy) {
  const vec3 kInside = vec3(-0.9, -0.75, -0.3), kTips = vec3(1.25, 0.72, 0.4), kGlow = vec3(0.85, 0.5, 0.1),
             kRedTips = vec3(-0.1, 0.55, -0.9), kRedGlow = vec3(0.6, 0.25, 0.1), kSkyOnTops = vec3(0.6, 0.62, 0.7);
  const vec3 kPaleGlow = vec3(1.5, 0.95, 0.45);
  float sunlit = smoothstep(0.1, 0.9, dot(normal, look.light.sun)) * mix(1.0, unshadowed, look.light.shadows) *
                 look.light.direct * openness * openness;
  // Leaves that are red already turn toward yellow, or they would bleach to pink.
  float red = leafy * smoothstep(1.1, 1.8, albedo.r / max(albedo.g, 1e-3));
  vec3 tips = mix(kTips, kRedTips, red);
  vec3 stops = kInside * (1.0 - openness) + tips * leafy * sunlit * (1.0 - min(1.6 * luminance(albedo), 1.0));
  // Sun that has come through leaves, or up from the ground, keeps the shade from going dead.
  stops += mix(kGlow * mix(1.2, 1.0, leafy), kSkyOnTops * mix(0.5, 1.0, leafy), smoothstep(0.1, 0.8, normal.z)) *
           (1.0 - sunlit) * sqrt(openness);
  // Under blue shade they would be mud, but they pass the sun on to each other.
  stops += kRedGlow * red * (1.0 - sunlit) * (1.0 - albedo.b);
  // Blossom is so pale that light goes right through it.
  stops += kPaleGlow * leafy * paleness(albedo) * (1.0 - sunlit);
  return lit_surface(min(albedo * exp2(nature.contrast * stops), mix(1.0, 2.6, max(red, leafy * paleness(albedo)))),
                     normal, unshadowed * smoothstep(0.2, 0.7, openness), 1.0);
}

vec3 plant_in_air(vec3 color, vec3 position, float mist) {
  return through_air(with_darks_lifted(color, position, 1.0), position, mist);
}

// How far a colour of the scene is painted in the style's darks.
float share_of_darks(vec3 color) {
  const float kFade = 0.03;
  return smoothstep(0.0, kFade, nature.darker_than - sqrt(luminance(color)));
}

vec3 with_darks(vec3 paint, vec3 color) { return mix(paint, nature.dark_color, share_of_darks(color)); }

#endif
