#version 450 core
#extension GL_GOOGLE_include_directive : require
// Stands each plant on the ground as that is drawn, turns it, and leans it into the wind. The numbers are taste.
#include "subjects/land/maps.glsl"
#include "subjects/nature/plant.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430) readonly buffer StandingStorage { Standing standings[]; };

// About 0 between gusts, and 1 in one.
float gust_at(Wind wind, vec2 spot) {
  float sum = 0.0;
  for (int i = 0; i < kWindWaves; ++i) sum += wind.waves[i].w * sin(dot(wind.waves[i].xy, spot) + wind.waves[i].z);
  return 0.5 + 0.5 * sum;
}

// Grass lies in swathes, as the last wind left it.
vec2 resting_lean(Standing plant) {
  const float kSwatheMetres = 2.7;
  const vec2 kUsual = vec2(0.14, 0.1);
  if (nature.kinds[plant.kind].is_tuft == 0) return vec2(0.0);
  vec2 own = noise4(map_spot(plant.foot) / kSwatheMetres, look.strokes.seed).xy - 0.5;
  return nature.kinds[plant.kind].sway * (kUsual + 1.2 * own) * sqrt(plant.crowding);
}

vec2 lean_of(Standing plant, Wind wind) {
  if (wind.push == vec2(0.0)) return resting_lean(plant);
  vec2 swings = sin(wind.phases + 6.2832 * dice(plant.identity, kTintThrow).zw);
  float gust = gust_at(wind, plant.foot.xy);
  return resting_lean(plant) + nature.kinds[plant.kind].sway * (wind.push * (0.12 + 0.62 * gust + 0.14 * swings.x) +
                                                                left_of(wind.push) * 0.13 * swings.y);
}

void main() {
  if (gl_GlobalInvocationID.x >= uint(nature.plant_count)) return;
  Standing plant = standings[gl_GlobalInvocationID.x];
  float planned_z = plant.foot.z;
  if (plant.on_drawn_ground > 0.0) {
    vec2 spot = find_spot(plant.foot);
    float drawn = over_spot(spot, form_at(spot, finest_map_level(spot)).height).z;
    plant.foot.z = mix(planned_z, drawn, plant.on_drawn_ground);
  }
  report_missing_block(kPlantLookups);

  vec4 shape = dice(plant.identity, kShapeThrow), warp = signed_dice(plant.identity, kWarpThrow);
  vec2 east = vec2(cos(6.2832 * shape.x), sin(6.2832 * shape.x));
  float spread = min(nature.kinds[plant.kind].spread, 0.4);
  float gust = length(nature.wind.push) * nature.kinds[plant.kind].sway * (gust_at(nature.wind, plant.foot.xy) - 0.5);
  plants[gl_GlobalInvocationID.x] =
      Seated(plant, vec4(east, left_of(east) * (shape.y < 0.5 ? -1.0 : 1.0)),
             vec4(0.3 * spread * warp.xy, 0.17 * shape.z, 3.1416 * warp.z), lean_of(plant, nature.wind), planned_z,
             gust, lean_of(plant, nature.next_wind), lean_of(plant, nature.previous_wind));
}
