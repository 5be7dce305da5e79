// The clear sky, and the haze that tends toward it.
#ifndef PAINT_AIR_GLSL
#define PAINT_AIR_GLSL

#include "paint/fog.glsl"

// As far as fog is concerned, the sky is this far off.
const float kSkyMetres = 1e5;

// Above 0 around the sun, and along the horizon on its side.
float glow_toward(vec3 direction) {
  // Taste: each has a strength and a narrowness.
  const float kCore = 0.9, kCoreNarrowness = 160.0;
  const float kHalo = 0.5, kHaloNarrowness = 14.0;
  const float kBand = 0.9, kBandNarrowness = 14.0;
  const float kLeastSunward = 1e-6;  // guard: pow is undefined below 0, where rounding can take it
  float sunward = clamp(0.5 + 0.5 * dot(direction, look.air.sun), kLeastSunward, 1.0);
  return kCore * pow(sunward, kCoreNarrowness) + kHalo * pow(sunward, kHaloNarrowness) +
         kBand * sunward * exp(-kBandNarrowness * abs(direction.z));
}

vec3 clear_sky(vec3 direction) {
  // Taste. Looking down past the land's edge is looking into deep air.
  const float kRiseToZenith = 7.0, kBandedRise = 4.6;
  const float kDeepAir = 0.55, kDeepAirDip = 0.3, kBandedDip = 0.1;
  const vec2 kSunSide = vec2(-0.6, 0.9);
  const float kMoonHalo = 0.5, kHaloNarrowness = 60.0;
  // It is mixed in square roots, as mix_paint would.
  float rise = 1.0 - exp(-mix(kRiseToZenith, kBandedRise, look.air.banded) * max(direction.z, 0.0));
  vec3 horizon = mix(perceived(look.air.far_horizon), perceived(look.air.horizon),
                     ramp(kSunSide, dot(direction.xy, look.air.sun.xy)));
  vec3 zenith = perceived(look.air.zenith);
  vec3 roots = mix(horizon, zenith, rise);
  float in_band = 4.0 * rise * (1.0 - rise);
  roots += look.air.banded * in_band * in_band * (perceived(look.air.band) - mix(horizon, zenith, 0.5));
  roots = mix(roots, perceived(look.air.glow_color), 1.0 - exp(-look.air.glow * glow_toward(direction)));
  roots = mix(roots, perceived(look.air.cloud_light),
              kMoonHalo * look.air.moon_glow / (1.0 + kHaloNarrowness * 2.0 * (1.0 - dot(direction, look.air.moon))));
  roots = mix(roots, perceived(look.air.haze_color),
              kDeepAir * smoothstep(0.0, mix(kDeepAirDip, kBandedDip, look.air.banded), -direction.z));
  return roots * roots;
}

vec3 open_sky(vec3 direction) { return in_fog(clear_sky(direction), direction * kSkyMetres); }

// The share of a thing's light that the air replaces. The air thins exponentially with height.
float mist_at(vec3 position) {
  // Taste: a low bank that fills the valleys, and thinner air that reaches five times as high.
  const vec2 kFalloffs = vec2(1.0, 0.2);
  const vec2 kDensities = vec2(1.4, 0.65);
  const float kLeastRise = 1e-3;  // guard: a level ray would divide 0 by 0
  vec3 start = ray_start(position);
  vec2 heights = max(ray_heights(start, position) - look.air.floor_height, 0.0) * look.air.falloff;
  vec2 rise = abs(heights.x - heights.y) * kFalloffs + kLeastRise;
  vec2 mean_density = exp(-min(heights.x, heights.y) * kFalloffs) * (1.0 - exp(-rise)) / rise;
  float thickness = distance(start, position) * look.air.density * dot(mean_density, kDensities);
  // Steeper than real air, which keeps the foreground clear and parts it from the distance.
  return 1.0 - exp(-thickness * sqrt(thickness)) * (1.0 - fog_at(position));
}

vec3 air_color(vec3 position, float mist) {
  const vec2 kMistThatTurnsToSky = vec2(0.45, 1.1);  // taste
  return mix_paint(look.air.haze_color, clear_sky(-toward_eye(position)), ramp(kMistThatTurnsToSky, mist));
}

// Distance takes the darks first and the lights last, as a painter has it.
vec3 through_air(vec3 color, vec3 position, float mist) {
  // Taste.
  const vec2 kLights = vec2(0.25, 0.9);
  const float kLeastOnLights = 0.25;
  float on_lights = kLeastOnLights + (1.0 - kLeastOnLights) * mist * mist;
  color = mix_paint(color, air_color(position, mist), mist * mix(1.0, on_lights, ramp(kLights, luminance(color))));
  return in_fog(color, position);
}

// Trees are the darkest things in a landscape, and a painter parts near ones from far ones sooner than the air does.
vec3 with_darks_lifted(vec3 color, vec3 position, float amount) {
  // Taste.
  const vec2 kMostLifted = vec2(0.15, 0.17), kHalfWayMetres = vec2(80.0, 550.0);
  const vec2 kDarks = vec2(0.02, 0.3);
  float span = span_at(length(position));
  float lifted = amount * dot(kMostLifted, span / (span + kHalfWayMetres)) * (1.0 - ramp(kDarks, luminance(color)));
  // Farther off the haze takes over.
  const vec2 kHandsOver = vec2(1200.0, 8000.0);
  return mix_paint(color, 0.8 * look.light.shade, lifted * mix(1.0, 0.4, ramp(kHandsOver, span)));
}

#endif
