// From a figure to one plant in the world.
#ifndef NATURE_PLANT_GLSL
#define NATURE_PLANT_GLSL

#include "paint/charts.glsl"
#include "paint/color.glsl"
#include "paint/look.glsl"
#include "paint/strokes/dice.glsl"
#include "paint/tags.glsl"
#include "shared/nature.h"

layout(std140) uniform NatureUniforms { NatureBlock nature; };
layout(std430) buffer SeatedStorage { Seated plants[]; };

const uint kShapeThrow = kFirstSubjectThrow + 1u;
const uint kWarpThrow = kFirstSubjectThrow + 2u;
const uint kTintThrow = kFirstSubjectThrow + 3u;
const uint kMarkThrow = kFirstSubjectThrow + 4u;

vec2 slope_under(Standing plant) { return unpackHalf2x16(plant.slope); }

vec3 ground_normal(Standing plant) { return normalize(vec3(-slope_under(plant), 1.0)); }

float span_of(Standing plant) { return span_at(length(plant.foot + vec3(0.0, 0.0, 0.5 * plant.height))); }

// Its height on the picture.
float size_of(Standing plant) { return plant.height / span_of(plant); }

float farness_of(Standing plant) { return 1.0 - smoothstep(0.004, 0.15, size_of(plant)); }

// How far the wind moves a point at this share of the height.
vec3 swayed(Standing plant, vec2 lean, float z) {
  float bent = plant.height * z * abs(z);
  return vec3(lean, -0.4 * dot(lean, lean)) * bent;
}

// A direction of the figure, turned as the plant is.
vec3 turned_with(Seated plant, vec3 way) { return vec3(mat2(plant.turn.xy, plant.turn.zw) * way.xy, way.z); }

vec3 on_plant(Seated plant, vec3 point) {
  // Taste: no two are alike, since each swells and leans in its own way.
  const float kSwellings = 6.5, kFollowsSlopeUpTo = 0.7;
  vec2 aside =
      point.xy * (1.0 + plant.warp.z * sin(kSwellings * point.z + plant.warp.w)) + plant.warp.xy * point.z * point.z;
  vec2 level = turned_with(plant, vec3(aside, 0.0)).xy * plant.standing.width;
  float rise = dot(slope_under(plant.standing), level) * (1.0 - smoothstep(0.0, kFollowsSlopeUpTo, point.z));
  return plant.standing.foot + vec3(level, point.z * plant.standing.height + rise) +
         swayed(plant.standing, plant.lean, point.z);
}

// A shadow that is painted on the ground stays with the ground.
Tag tag_of(Seated plant, int shows, float shadow) {
  if (shows >= kContactShadow) return loose_tag(kNoLabel, 1.0);
  uint label = shows == kFoliage ? kLeafLabel : shows == kBloom ? kBlossomLabel : kWoodLabel;
  if (nature.kinds[plant.standing.kind].is_stone != 0) label = kStoneLabel;
  if (nature.kinds[plant.standing.kind].is_tuft != 0 || shows == kSkirt)
    label = shows == kBloom ? kFlowerLabel : kGrassLabel;
  return tag_of_thing(vec3(plant.standing.foot.xy, plant.planned_z), label, shadow);
}

// Taste. Neighbours are alike, so that a wood falls into a few large shapes of colour.
vec2 stand_noise(Standing plant) {
  const vec2 kMetres = vec2(130.0, 470.0);
  vec2 spot = mat2(0.8, 0.6, -0.6, 0.8) * map_spot(plant.foot);
  return 0.5 * (noise4(spot / kMetres.x, look.strokes.seed).xy + noise4(spot / kMetres.y, look.strokes.seed).xy);
}

vec3 stand_tint(Standing plant) {
  const vec3 kStops = vec3(1.1, 0.6, 0.0);
  return exp2(kStops * (smoothstep(0.3, 0.7, stand_noise(plant).y) - 0.42) * plant.crowding);
}

// Of its foliage or stone.
vec3 own_color(Standing plant) {
  const float kOwnValue = 0.2;  // taste, in stops
  const float kTussockMetres = 1.9, kAlikeInTussock = 0.75;
  vec4 tint = dice(plant.identity, kTintThrow);
  if (nature.kinds[plant.kind].is_tuft != 0)
    tint = mix(tint, smoothstep(0.25, 0.75, noise4(map_spot(plant.foot) / kTussockMetres, 1u)), kAlikeInTussock);
  vec3 color = mix_paint(nature.kinds[plant.kind].color, nature.kinds[plant.kind].second_color,
                         mix(tint.x, stand_noise(plant).x, 0.4 * plant.crowding));
  return color * exp2(kOwnValue * (2.0 * tint.y - 1.0)) * sqrt(stand_tint(plant));
}

#endif
