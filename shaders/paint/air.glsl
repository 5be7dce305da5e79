// The clear sky, and the haze that tends toward it. Variant: with ROUND both follow the globe.
#ifndef PAINT_AIR_GLSL
#define PAINT_AIR_GLSL

#include "paint/fog.glsl"
#ifdef ROUND
#include "paint/rim.glsl"
#endif

// As far as fog is concerned, the sky is this far off.
const float kSkyMetres = 1e5;

// Above 0 around the sun, and along the horizon on its side.
float glow_toward(vec3 direction, float above) {
  // Taste: each has a strength and a narrowness.
  const float kCore = 0.9, kCoreNarrowness = 160.0;
  const float kHalo = 0.5, kHaloNarrowness = 14.0;
  const float kBand = 0.9, kBandNarrowness = 14.0;
  const float kLeastSunward = 1e-6;  // guard: pow is undefined below 0, where rounding can take it
  float sunward = clamp(0.5 + 0.5 * dot(direction, look.air.sun), kLeastSunward, 1.0);
  return kCore * pow(sunward, kCoreNarrowness) + kHalo * pow(sunward, kHaloNarrowness) +
         kBand * sunward * exp(-kBandNarrowness * abs(above));
}

// As square roots. `above` is the sine of the angle by which the direction clears the horizon.
vec3 sky_from_ground(vec3 direction, float above) {
  // Taste. Looking down past the land's edge is looking into deep air.
  const float kRiseToZenith = 7.0, kBandedRise = 4.6;
  const float kDeepAir = 0.55, kDeepAirDip = 0.3, kBandedDip = 0.1;
  const vec2 kSunSide = vec2(-0.6, 0.9);
  const float kMoonHalo = 0.5, kHaloNarrowness = 60.0;
  // It is mixed in square roots, as mix_paint would.
  float rise = 1.0 - exp(-mix(kRiseToZenith, kBandedRise, look.air.banded) * max(above, 0.0));
  vec3 horizon = mix(perceived(look.air.far_horizon), perceived(look.air.horizon),
                     ramp(kSunSide, dot(direction.xy, look.air.sun.xy)));
  vec3 zenith = perceived(look.air.zenith);
  vec3 roots = mix(horizon, zenith, rise);
  float in_band = 4.0 * rise * (1.0 - rise);
  roots += look.air.banded * in_band * in_band * (perceived(look.air.band) - mix(horizon, zenith, 0.5));
  roots = mix(roots, perceived(look.air.glow_color), 1.0 - exp(-look.air.glow * glow_toward(direction, above)));
  roots = mix(roots, perceived(look.air.cloud_light),
              kMoonHalo * look.air.moon_glow / (1.0 + kHaloNarrowness * 2.0 * (1.0 - dot(direction, look.air.moon))));
  roots = mix(roots, perceived(look.air.haze_color),
              kDeepAir * smoothstep(0.0, mix(kDeepAirDip, kBandedDip, look.air.banded), -above));
  return roots;
}

#ifdef ROUND
float sine_of(Passing passing) { return sin(clamp(passing.elevation, -1.57, 1.57)); }

float above_horizon(vec3 direction) { return sine_of(passing_of(direction)); }

vec3 clear_sky(vec3 direction) {
  Passing passing = passing_of(direction);
  vec3 roots = mix(sky_from_ground(direction, sine_of(passing)), rim_color(passing, direction), look.rim.aloft);
  return roots * roots;
}

// What lies over a position, in a direction that has z up there.
vec3 sky_over(vec3 position, vec3 direction) {
  HourLook hour = hour_toward(up_at(position));
  vec3 from_afar = mix(hour.horizon.rgb, hour.zenith.rgb, 1.0 - exp(-4.6 * max(direction.z, 0.0)));
  vec3 roots = mix(sky_from_ground(direction, direction.z), from_afar, look.rim.aloft);
  return roots * roots;
}
#else
float above_horizon(vec3 direction) { return direction.z; }

vec3 clear_sky(vec3 direction) {
  vec3 roots = sky_from_ground(direction, direction.z);
  return roots * roots;
}

vec3 sky_over(vec3 position, vec3 direction) { return clear_sky(direction); }
#endif

vec3 open_sky(vec3 direction) { return in_fog(clear_sky(direction), direction * kSkyMetres); }

// The share of a thing's light that the air replaces. The air thins exponentially with height.
float mist_at(vec3 position) {
  // Taste: a low bank that fills the valleys, and thinner air that reaches five times as high.
  const vec2 kFalloffs = vec2(1.0, 0.2);
  const vec2 kDensities = vec2(1.4, 0.65);
  vec3 start = ray_start(position);
#ifdef ROUND
  // On both sides of the ray's lowest point, the air thins by its slope there and by the globe's curve.
  const float kLeastThinning = 1e-7;  // guard: against dividing by 0
  float metres = distance(start, position);
  vec3 way = (position - start) / metres;
  float to_nearest = -dot(from_center(start), way), to_lowest = clamp(to_nearest, 0.0, metres);
  float lowest = max(height_above_eye(start + way * to_lowest), view.is_mirrored != 0 ? view.mirror_above : -1e9) +
                 view.camera.position.z;
  vec2 falloffs = kFalloffs * look.air.falloff;
  vec2 by_slope = falloffs * (to_nearest - to_lowest) / (view.globe.radius + lowest);
  vec2 thinning = sqrt(by_slope * by_slope + 0.64 * falloffs / view.globe.radius) + kLeastThinning;
  vec2 path = exp(-max(lowest - look.air.floor_height, 0.0) * falloffs) *
              (2.0 - exp(-thinning * to_lowest) - exp(-thinning * (metres - to_lowest))) / thinning;
  float thickness = look.air.density * max(dot(path, kDensities), 0.0);
#else
  const float kLeastRise = 1e-3;  // guard: a level ray would divide 0 by 0
  vec2 heights = max(ray_heights(start, position) - look.air.floor_height, 0.0) * look.air.falloff;
  vec2 rise = abs(heights.x - heights.y) * kFalloffs + kLeastRise;
  vec2 mean_density = exp(-min(heights.x, heights.y) * kFalloffs) * (1.0 - exp(-rise)) / rise;
  float thickness = distance(start, position) * look.air.density * dot(mean_density, kDensities);
#endif
  // Steeper than real air, which keeps the foreground clear and parts it from the distance.
  return 1.0 - exp(-thickness * sqrt(thickness)) * (1.0 - fog_at(position));
}

vec3 air_color(vec3 position, float mist) {
  const vec2 kMistThatTurnsToSky = vec2(0.45, 1.1);  // taste
#ifdef ROUND
  vec3 away = -toward_eye(position);
  float turned = ramp(kMistThatTurnsToSky, mist);
  HourLook hour = hour_toward(up_at(position));
  // Near enough to above_horizon, and quicker.
  float above = look.rim.squeeze * dot(away, vec3(normalize(away.xy + 1e-9) * sin(look.rim.dip), cos(look.rim.dip)));
  vec3 roots = mix(mix(perceived(look.air.haze_color), sky_from_ground(away, clamp(above, -1.0, 1.0)), turned),
                   mix(hour.haze.rgb, hour.horizon.rgb, turned * turned), look.rim.aloft);
  return roots * roots;
#else
  return mix_paint(look.air.haze_color, clear_sky(-toward_eye(position)), ramp(kMistThatTurnsToSky, mist));
#endif
}

// Distance takes the darks first and the lights last, as a painter has it.
vec3 through_air(vec3 color, vec3 position, float mist) {
  // Taste.
  const vec2 kLights = vec2(0.25, 0.9);
  const float kLeastOnLights = 0.25;
  float on_lights = kLeastOnLights + (1.0 - kLeastOnLights) * mist * mist;
  color = mix_paint(color, air_color(position, mist), mist * mix(1.0, on_lights, ramp(kLights, luminance(color))));
#ifdef ROUND
  // From above, the eye is held by the day side, and does not adapt to the night.
  const vec2 kSunSinks = vec2(-0.25, 0.02);  // taste, as the next
  const float kDarkestNight = 0.36;
  float day = ramp(kSunSinks, dot(up_at(position), way_from_world(look.day.sun)));
  color *= mix(1.0, mix(kDarkestNight, 1.0, day), look.rim.aloft * look.day.has_night);
#endif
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
  return mix_paint(color, 0.8 * daylight.shade, lifted * mix(1.0, 0.4, ramp(kHandsOver, span)));
}

#endif
