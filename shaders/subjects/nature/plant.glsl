// From a figure to one plant in the world.
#ifndef NATURE_PLANT_GLSL
#define NATURE_PLANT_GLSL

#include "paint/color.glsl"
#include "paint/strokes/dice.glsl"
#include "paint/view.glsl"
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
  vec2 aside = point.xy * (1.0 + plant.warp.z * sin(kSwellings * point.z + plant.warp.w)) + plant.warp.xy * point.z * point.z;
  vec2 level = turned_with(plant, vec3(aside, 0.0)).xy * plant.standing.width;
  float rise = dot(slope_under(plant.standing), level) * (1.0 - smoothstep(0.0, kFollowsSlopeUpTo, point.z));
  return plant.standing.foot + vec3(level, point.z * plant.standing.height + rise) + swayed(plant.standing, plant.lean, point.z);
}

// Of its foliage or stone.
vec3 own_color(Standing plant) {
  const float kOwnValue = 0.22;  // taste, in stops
  vec4 tint = dice(plant.identity, kTintThrow);
  vec3 color = mix_paint(nature.kinds[plant.kind].color, nature.kinds[plant.kind].second_color, tint.x);
  return color * exp2(kOwnValue * (2.0 * tint.y - 1.0));
}

#endif
