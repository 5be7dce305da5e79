// The ground's materials and its unlit colour. Heights are shares of the palette's, and slopes are degrees. The numbers
// are taste, unless they say otherwise.
#ifndef LAND_GROUND_COLOR_GLSL
#define LAND_GROUND_COLOR_GLSL

#include "paint/color.glsl"
#include "subjects/land/spot.glsl"

// The user's land cover.
struct Cover {
  // The shares of forest, rock and snow.
  vec3 matter;
  // How far the class is known. The style's rules decide the rest.
  float known;
};

float height_share(Spot spot) {
  return (spot.form.height - palette.heights.x) / (palette.heights.y - palette.heights.x);
}

// From -1 on shaded slopes to 1 on sunny ones.
float sunniness(Spot spot) {
  const float kHalfWaySquared = 0.06;
  vec2 gradient = spot.form.gradient;
  return dot(-gradient, palette.sunny_direction) * inversesqrt(dot(gradient, gradient) + kHalfWaySquared);
}

float within(float value, vec2 range, float softness) {
  return smoothstep(-softness, softness, value - range.x) * smoothstep(-softness, softness, range.y - value);
}

// The slope as the rules see it: patchy, and gentler in hollows.
float ruled_slope(Spot spot, float added) {
  // Coarse levels understate slopes.
  const float kTrueTexelMetres = 30.0, kSteepeningPower = 0.1, kMostSteepening = 1.4;
  const float kPatchiness = 4.0, kGentlerInHollows = 12.0;
  float texel_metres = palette.spacing_m.x * exp2(float(spot.level));
  float steepening = clamp(pow(texel_metres / kTrueTexelMetres, kSteepeningPower), 1.0, kMostSteepening);
  float rise = length(spot.form.gradient);
  return max(degrees(atan(rise * steepening)) + added + kPatchiness * spot.patches.ground -
                 kGentlerInHollows * spot.form.hollow * min(rise, 1.0),
             0.0);
}

// From 0 to 1 as a rule's amount passes the place's own noise.
float patch_share(float amount, float noise) {
  const float kSoftness = 0.07, kSpread = 0.7;
  // Guard: stretched by the softness, so that 0 is none of the ground and 1 all of it.
  float stretched = amount * (1.0 + 2.0 * kSoftness) - kSoftness;
  return smoothstep(-kSoftness, kSoftness, stretched - clamp(0.5 + kSpread * noise, 0.0, 1.0));
}

// Forest and snow both reach farther along valleys; `hollow_bias` says which way that is.
float rule_share(MaterialRule rule, Spot spot, float noise, float hollow_bias, float added_slope) {
  const float kRaggedHeight = 0.06, kHeightSoftness = 0.014, kSlopeSoftness = 2.5;
  float height = height_share(spot) - rule.aspect * sunniness(spot) + kRaggedHeight * spot.patches.height +
                 hollow_bias * spot.form.hollow;
  return within(height, rule.heights, kHeightSoftness) *
         within(ruled_slope(spot, added_slope), rule.slopes, kSlopeSoftness) * patch_share(rule.amount, noise);
}

// High up, it holds on steeper ground.
float snow_share(Spot spot) {
  const float kDownValleys = 0.16, kSteeperByHeight = 14.0, kUpTo = 0.3;
  float above_snow_line = clamp(height_share(spot) - palette.rules[kSnow].heights.x, 0.0, kUpTo);
  return rule_share(palette.rules[kSnow], spot, spot.patches.color, kDownValleys, -kSteeperByHeight * above_snow_line);
}

// Among the trees, it takes a steeper face to show.
float rock_share(Spot spot) {
  const vec2 kAroundTreeLine = vec2(-0.12, 0.08);
  const float kSteeperAmongTrees = 11.0;
  float above_trees = ramp(kAroundTreeLine, height_share(spot) - palette.rules[kForest].heights.y);
  return rule_share(palette.rules[kRock], spot, spot.patches.color, 0.0, kSteeperAmongTrees * (above_trees - 1.0));
}

float forest_share(Spot spot) {
  const float kThinnerInSun = 0.3, kThickerInHollows = 0.6, kUpValleys = -0.12;
  float noise = spot.patches.woods + kThinnerInSun * sunniness(spot) - kThickerInHollows * spot.form.hollow;
  return rule_share(palette.rules[kForest], spot, noise, kUpValleys, 0.0);
}

// The shares of kForest, kRock, kSnow and kWater.
vec4 matter_of(Spot spot, Cover cover, float wetness) {
  const vec2 kShore = vec2(0.3, 0.7);
  float snow = snow_share(spot);
  float rock = rock_share(spot) * (1.0 - snow);
  float forest = forest_share(spot) * (1.0 - snow - rock);
  float water = ramp(kShore, wetness);
  return vec4((vec3(forest, rock, snow) * (1.0 - cover.known) + cover.matter) * (1.0 - water), water);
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
  color = mix_paint(color, palette.rules[kForest].second_color, litter.x * palette.rules[kForest].amount);
  return mix_paint(color, palette.rules[kRock].color, litter.y * palette.rules[kRock].amount);
}

vec3 open_ground(Spot spot) {
  const float kRaggedHeight = 0.14;
  const vec2 kDrying = vec2(-0.2, 1.0);
  vec3 color = ramp_color(height_share(spot) + kRaggedHeight * spot.patches.ground);
  float dryness = palette.sunny_amount * ramp(kDrying, sunniness(spot) + spot.patches.color);
  return littered(mix_paint(color, palette.sunny_color, dryness), spot);
}

// `photo` is premultiplied sRGB.
vec3 with_photo(vec3 color, vec4 photo) {
  const float kLeastAlpha = 1e-3;  // guard: against dividing by 0
  vec3 decoded = linear_from_srgb(photo.rgb / max(photo.a, kLeastAlpha));
  return mix_paint(color, min(decoded * palette.photo_brightness, 1.0), photo.a * palette.photo);
}

vec3 albedo_of(Spot spot, vec4 matter) {
  const vec2 kToSecondColor = vec2(-0.5, 0.6);
  const float kSecondInSun = 0.3;
  vec3 mixed = perceived(open_ground(spot)) * max(1.0 - dot(matter, vec4(1.0)), 0.0);
  float second = ramp(kToSecondColor, spot.patches.color + kSecondInSun * sunniness(spot));
  for (int i = 0; i < kMaterials - 1; ++i)
    mixed += matter[i] * mix(perceived(palette.rules[i].color), perceived(palette.rules[i].second_color), second);
  return mixed * mixed;
}

#endif
