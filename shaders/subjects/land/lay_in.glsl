// Near ground where plants stand on it. They bring the darks and the small marks, so the forest's paint gives way to
// its floor, and the meadow to broad patches of colour. The numbers are taste. Variant: FAR says that no ground
// is so near.
#ifndef LAND_LAY_IN_GLSL
#define LAND_LAY_IN_GLSL

#include "shared/drifts.h"
#include "subjects/land/ground_light.glsl"
#include "subjects/land/maps.glsl"

// From 1 where a frame's height spans few metres, to 0 where it spans many.
float nearness(vec3 position, vec2 spans) { return 1.0 - ramp(spans, span_at(length(position))); }

// How far the ground is laid in.
float lay_in_at(vec3 position) {
#ifdef FAR
  return 0.0;
#else
  return ground.lay_in * nearness(position, vec2(kWhollyLaidInSpan, kLastLaidInSpan));
#endif
}

// How far its strokes are level and quiet. Bold ones would dwarf the trees, so this reaches farther.
float calm_at(vec3 position) {
  const vec2 kSpans = vec2(150.0, 2600.0);
  return ground.lay_in * nearness(position, kSpans);
}

// An octave fades out before it is as small as a stroke.
vec3 tint_of_drifts(vec3 position) {
  const vec3 kWeights = vec3(0.9, 1.0, 0.6);
  const vec3 kLusher = vec3(-1.45, -0.72, -0.25);
  const float kLighter = 0.45, kSteps = 3.0, kStepped = 0.7;
  vec2 drift = vec2(0.0);
  for (int i = 0; i < kDriftOctaves; ++i) {
    drift += drift_at(map_spot(position), i, look.strokes.seed).xy * kWeights[i] *
             nearness(position, drift_metres(i) * vec2(8.0, 26.0));
  }
  // In steps, since a smooth gradation looks sprayed on.
  float steps = drift.x * kSteps;
  drift.x = mix(drift.x, (floor(steps) + smoothstep(0.35, 0.65, fract(steps))) / kSteps, kStepped);
  return exp2(drift.x * kLusher + kLighter * drift.y);
}

float snowed_at(vec3 position) {
  return smoothstep(-1.0, 1.0, (height_of(position) - ground.snow_height) / ground.snow_fade);
}

float grown_share(vec3 position, vec4 matter) {
  return max(1.0 - matter[kRock] - matter[kSnow] - matter[kWater], 0.0) * (1.0 - snowed_at(position));
}

vec3 laid_in(vec3 albedo, vec3 position, vec4 matter) {
  // Open meadow is the light that trees and actors stand against, and the floor of a wood is dark.
  const vec3 kMeadow = vec3(1.0, 1.07, 1.15), kFloor = vec3(0.82, 0.86, 0.85);
  // Snow has only its hollows, which are blue.
  const vec3 kBluest = vec3(0.5, 0.64, 0.9);
  float snowed = snowed_at(position), wooded = matter[kForest] * ground.floor_share;
  albedo = mix_paint(albedo, mix_paint(ground.floor_color, ground.snow_color, snowed), wooded);
  vec3 drifted = tint_of_drifts(position);
  albedo *= mix(vec3(1.0),
                drifted * mix(mix(kMeadow, vec3(1.0), max(smoothstep(0.2, 0.45, luminance(albedo)), look.medium.wash)),
                              kFloor, wooded),
                grown_share(position, matter));
  return min(albedo * mix(vec3(1.0), kBluest, max(snowed, matter[kSnow]) * (1.0 - smoothstep(0.6, 1.1, drifted.r))),
             1.0);
}

// The unlit colour, as it is seen from this distance.
vec3 albedo_at(Lookup at, vec3 position) {
  vec3 roots = albedo_roots_at(at);
  float near = lay_in_at(position);
  return near > 0.0 ? mix_paint(roots * roots, laid_in(roots * roots, position, matter_at(at)), near) : roots * roots;
}

// From the baked colour. `visibility` is the share of the sun that other subjects leave in sight.
vec3 relit(vec3 color, vec3 position, Lookup at, float visibility) {
  float near = lay_in_at(position);
  if (visibility >= 1.0 && near <= 0.0) return color;
  vec3 albedo = albedo_at(at, position);
  Form form = form_at(at);
  vec4 matter = matter_at(at);
  if (near > 0.0) color = mix_paint(color, lit_ground(albedo, form, vec2(0.0), matter, unshadowed_at(at)), near);
  return mix(lit_ground(albedo, form, vec2(0.0), matter, 0.0), color, visibility);
}

#endif
