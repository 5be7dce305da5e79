// The ground's materials and its unlit colour.
#ifndef GROUND_COLOR_GLSL
#define GROUND_COLOR_GLSL

#include "lib/color.glsl"
#include "lib/spot.glsl"

float height_share(Spot spot) { return (spot.height - palette.heights.x) / (palette.heights.y - palette.heights.x); }

// From -1 on shaded slopes to 1 on sunny ones.
float sunniness(Spot spot) {
  return dot(-spot.gradient, palette.sunny_direction) * inversesqrt(dot(spot.gradient, spot.gradient) + 0.06);
}

float within(float value, vec2 range, float softness) {
  return smoothstep(-softness, softness, value - range.x) * smoothstep(-softness, softness, range.y - value);
}

// Forest and snow both reach farther along valleys; `hollow_bias` says which way that is.
float rule_share(MaterialRule rule, Spot spot, float patchiness, float hollow_bias, float added_slope) {
  float height = height_share(spot) - rule.aspect * sunniness(spot) + 0.06 * spot.patches.y + hollow_bias * spot.hollow;
  // Coarse levels understate slopes.
  float texel_m = palette.spacing_m.x * exp2(float(spot.level));
  float steepening = clamp(pow(texel_m / 30.0, 0.1), 1.0, 1.4);
  float slope = degrees(atan(length(spot.gradient) * steepening)) + added_slope + 4.0 * spot.patches.x -
                12.0 * spot.hollow * min(length(spot.gradient), 1.0);
  float amount = smoothstep(-0.07, 0.07, rule.amount * 1.14 - 0.07 - clamp(0.5 + 0.7 * patchiness, 0.0, 1.0));
  return within(height, rule.heights, 0.014) * within(max(slope, 0.0), rule.slopes, 2.5) * amount;
}

// The shares of forest, rock, snow and water. `cover` is the first three by class, and how far the class is known.
vec4 matter_of(Spot spot, vec4 cover, float water) {
  // High up, snow holds on steeper ground; among the trees, it takes a steeper face to show rock.
  float above_snow_line = clamp(height_share(spot) - palette.rules[2].heights.x, 0.0, 0.3);
  float above_trees = smoothstep(-0.12, 0.08, height_share(spot) - palette.rules[0].heights.y);
  float snow = rule_share(palette.rules[2], spot, spot.patches.w, 0.16, -14.0 * above_snow_line);
  float rock = rule_share(palette.rules[1], spot, spot.patches.w, 0.0, 11.0 * (above_trees - 1.0)) * (1.0 - snow);
  float forest =
      rule_share(palette.rules[0], spot, spot.patches.z + 0.3 * sunniness(spot) - 0.6 * spot.hollow, -0.12, 0.0) *
      (1.0 - snow - rock);
  water = smoothstep(0.3, 0.7, water);
  return vec4((vec3(forest, rock, snow) * (1.0 - cover.w) + cover.xyz) * (1.0 - water), water);
}

vec3 open_ground(Spot spot) {
  float height = height_share(spot) + 0.14 * spot.patches.x;
  vec3 color = palette.ramp[0].rgb;
  for (int i = 1; i < palette.ramp_stops; ++i) {
    float from = palette.ramp[i - 1].a;
    color =
        mix_paint(color, palette.ramp[i].rgb, clamp((height - from) / max(palette.ramp[i].a - from, 1e-4), 0.0, 1.0));
  }
  color = mix_paint(color, palette.sunny_color,
                    palette.sunny_amount * smoothstep(-0.2, 1.0, sunniness(spot) + spot.patches.w));
  // Scrub and stones, at sizes below the DEM's own.
  vec2 litter = 0.6 * smoothstep(0.2, 0.5, spot.bumps * min(palette.variation, 1.0));
  return mix_paint(mix_paint(color, palette.rules[0].second_color, litter.x * palette.rules[0].amount),
                   palette.rules[1].color, litter.y * palette.rules[1].amount);
}

// `photo` is premultiplied sRGB.
vec3 albedo_of(Spot spot, vec4 matter, vec4 photo) {
  vec3 mixed = perceived(open_ground(spot)) * max(1.0 - dot(matter, vec4(1.0)), 0.0);
  float second = smoothstep(-0.5, 0.6, spot.patches.w + 0.3 * sunniness(spot));
  for (int i = 0; i < kMaterials - 1; ++i) {
    mixed += matter[i] * mix(perceived(palette.rules[i].color), perceived(palette.rules[i].second_color), second);
  }
  vec3 encoded = photo.rgb / max(photo.a, 1e-3);
  vec3 decoded = mix(encoded / 12.92, pow((encoded + 0.055) / 1.055, vec3(2.4)), step(0.04045, encoded));
  return mix_paint(mixed * mixed, min(decoded * palette.photo_brightness, 1.0), photo.a * palette.photo);
}

#endif
