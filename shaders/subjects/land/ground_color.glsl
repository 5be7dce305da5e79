// The ground's unlit colour. The numbers are taste, unless they say otherwise.
#ifndef LAND_GROUND_COLOR_GLSL
#define LAND_GROUND_COLOR_GLSL

#include "paint/color.glsl"
#include "shared/materials.h"

// The share of the forest that the clearings leave.
float uncleared(Spot spot) {
  float texel_metres = exp2(float(spot.level)) * palette.spacing_m.x;
  vec2 place = (vec2(spot.texel) + 0.5) * exp2(float(spot.level)) * palette.spacing_m;
  float share = 1.0;
  for (int i = 0; i < palette.clearing_count; ++i) {
    vec3 clearing = palette.clearings[i].xyz;
    float inside = smoothstep(-0.5, 0.5, (clearing.z - distance(place, clearing.xy)) / texel_metres);
    share *= 1.0 - inside * min(clearing.z / texel_metres, 1.0);
  }
  return share;
}

// The season's snow slides off cliffs.
float fresh_snow(Spot spot) {
  const float kRagged = 2.0;
  const vec2 kTooSteep = vec2(42.0, 54.0);
  float above =
      (spot.form.height - palette.snow_height) / palette.snow_fade + kRagged * clamp(spot.patches.height, -1.0, 1.0);
  return smoothstep(-1.0, 1.0, above) * (1.0 - ramp(kTooSteep, ruled_slope(spot, 0.0)));
}

// It covers open ground and rock, and leaves woods and water.
vec4 under_snow(vec4 matter, float snow) {
  float covered = snow * (1.0 - matter[kForest] - matter[kSnow] - matter[kWater]);
  return vec4(matter[kForest], matter[kRock] * (1.0 - snow), matter[kSnow] + covered, matter[kWater]);
}

vec3 snowed_on(vec3 albedo, vec4 matter, float snow) {
  const float kOnWoods = 0.38;
  return mix_paint(albedo, palette.rules[kSnow].color,
                   snow * (1.0 - matter[kWater] - (1.0 - kOnWoods) * matter[kForest]));
}

vec3 ramp_color(float height) {
  const float kLeastGap = 1e-4;  // guard: two stops may share a height
  vec3 color = palette.ramp[0].color;
  for (int i = 1; i < palette.ramp_stops; ++i) {
    float from = palette.ramp[i - 1].height;
    float share = clamp((height - from) / max(palette.ramp[i].height - from, kLeastGap), 0.0, 1.0);
    color = mix_paint(color, palette.ramp[i].color, share);
  }
  return color;
}

// Scrub and stones, at sizes below the DEM's own.
vec3 littered(vec3 color, Spot spot) {
  const float kMostLitter = 0.6, kFromBump = 0.2, kToBump = 0.5;
  vec2 litter = kMostLitter * smoothstep(kFromBump, kToBump, spot.bumps * min(palette.variation, 1.0));
  // Where there are real stones, these would be stains.
  if (palette.planted_level >= kFinestLevel) litter.y *= 0.25;
  color = mix_paint(color, palette.rules[kForest].second_color, litter.x * palette.rules[kForest].amount);
  return mix_paint(color, palette.rules[kRock].color, litter.y * palette.rules[kRock].amount);
}

vec3 bare_ground(Spot spot) {
  const float kRaggedHeight = 0.14;
  const vec2 kDrying = vec2(-0.2, 1.0);
  vec3 color = ramp_color(height_share(spot) + kRaggedHeight * spot.patches.ground);
  float dryness = palette.sunny_amount * ramp(kDrying, sunniness(spot) + spot.patches.color);
  return mix_paint(color, palette.sunny_color, dryness);
}

// `photo` is premultiplied sRGB.
vec3 with_photo(vec3 color, vec4 photo) {
  const float kLeastAlpha = 1e-3;  // guard: against dividing by 0
  vec3 decoded = linear_from_srgb(photo.rgb / max(photo.a, kLeastAlpha));
  return mix_paint(color, min(decoded * palette.photo_brightness, 1.0), photo.a * palette.photo);
}

// The bed shows through the shallows. `depth` is as in a WaterTexel.
vec3 water_by_depth(Spot spot, float depth) {
  const float kDeepest = 0.85, kBedShows = 0.45;
  vec3 shallows = mix_paint(palette.rules[kWater].second_color, palette.sunny_color,
                            kBedShows * (1.0 - smoothstep(0.0, 0.3, depth)));
  vec3 color = mix_paint(shallows, palette.rules[kWater].color, smoothstep(0.1, 0.6, depth + 0.1 * spot.patches.color));
  return color * (1.0 - kDeepest * palette.water_depth * depth);
}

vec3 albedo_of(Spot spot, vec4 matter, float depth) {
  const vec2 kToSecondColor = vec2(-0.5, 0.6);
  const float kSecondInSun = 0.3;
  vec3 mixed = perceived(littered(bare_ground(spot), spot)) * max(1.0 - dot(matter, vec4(1.0)), 0.0);
  float second = ramp(kToSecondColor, spot.patches.color + kSecondInSun * sunniness(spot));
  bool by_depth = palette.water_depth >= 0.0;
  if (by_depth) mixed += matter[kWater] * perceived(water_by_depth(spot, depth));
  for (int i = 0; i < (by_depth ? kWater : kMaterials - 1); ++i)
    mixed += matter[i] * mix(perceived(palette.rules[i].color), perceived(palette.rules[i].second_color), second);
  return mixed * mixed;
}

#endif
