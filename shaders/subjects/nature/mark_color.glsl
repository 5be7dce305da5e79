// The colour of a mark. The numbers are taste.
#ifndef NATURE_MARK_COLOR_GLSL
#define NATURE_MARK_COLOR_GLSL

#include "paint/strokes/sketch.glsl"
#include "paint/sun.glsl"
#include "subjects/land/lay_in.glsl"
#include "subjects/nature/marks.glsl"
#include "subjects/nature/plant_color.glsl"
#include "subjects/nature/shadow.glsl"

// The land below a mark.
struct Below {
  vec3 albedo;
  vec3 lit;
  float snow;
};

Below land_below(vec3 position, Standing plant) {
  bool missed_before = block_missing;
  vec2 spot = nearest_on_land(position.xy);
  Lookup at = look_up(spot, finest_map_level(spot) + kMapLevelBias);
  float snow = smoothstep(-1.0, 1.0, (plant.foot.z + view.camera.position.z - ground.snow_height) / ground.snow_fade);
  // A plant that is placed off the land has none below it.
  if (!is_on_land(plant.foot.xy)) {
    block_missing = missed_before;
    return Below(own_color(plant), own_color(plant), snow);
  }
  return Below(albedo_at(at, position), lit_at(at).color, snow);
}

bool is_blades(Standing plant, Mark mark) { return nature.kinds[plant.kind].is_tuft != 0 || mark.shows == kSkirt; }

// A mark that always faces the eye stands for a round thing's shaded side, or with `sunward` for its lit one.
vec3 normal_of(Standing plant, Mark mark, Laid laid) {
  if (is_blades(plant, mark)) return ground_normal(plant);
  if (laid.normal != vec3(0.0)) return laid.normal;
  return normalize(toward_eye(laid.position) + vec3(0.0, 0.0, 0.35) + look.light.sun * (1.6 * mark.sunward - 0.45));
}

vec3 albedo_of(Standing plant, Mark mark, Below below) {
  if (mark.shows == kSkirt) return below.albedo;
  if (mark.shows == kBloom) return nature.kinds[plant.kind].bloom_color;
  if (mark.shows != kFoliage) return nature.kinds[plant.kind].bark;
  // The farther it is, the more.
  float ground_share = 1.0 - pow(1.0 - 0.999 * nature.kinds[plant.kind].ground, mix(2.2, 1.0, smoothstep(0.008, 0.05, size_of(plant))));
  return mix_paint(own_color(plant), below.albedo, ground_share * (1.0 - below.snow));
}

void color_shadow(inout Sketch sketch, Laid laid, Below below) {
  sketch.normal = laid.normal;
  sketch.albedo = below.albedo;
  sketch.color = through_air(lit_surface(below.albedo, laid.normal, 0.0, 0.5), laid.position, sketch.mist);
  sketch.variety = 0.0;
}

void color_mark(inout Sketch sketch, Seated seated, Mark mark, Laid laid) {
  Standing plant = seated.standing;
  Below below = land_below(laid.position, plant);
  sketch.mist = mist_at(laid.position);
  if (is_shadow(mark)) {
    color_shadow(sketch, laid, below);
    return;
  }
  bool tuft = is_blades(plant, mark);
  bool stone = nature.kinds[plant.kind].is_stone != 0;
  float size = size_of(plant);
  vec3 normal = sketch.normal = normal_of(plant, mark, laid);
  float openness = mark.openness;
  vec3 albedo = albedo_of(plant, mark, below);
  float lot = dice(laid.identity, kMarkThrow).y;
  // Moss creeps up a stone.
  if (stone) albedo = mix_paint(albedo, below.albedo, 0.6 * smoothstep(0.0, 0.25, 0.42 * lot - mark.position.z));
  float snowed = tuft || mark.shows == kTwigs ? 0.0 : below.snow * smoothstep(0.0, 0.12, normal.z * openness - 0.3 - 0.32 * lot);
  sketch.albedo = albedo = mix_paint(albedo, ground.snow_color, snowed);
  // Low plants are buried, but for a few.
  sketch.presence *= 1.0 - below.snow * float(tuft) * smoothstep(0.02, 0.06, dice(plant.identity, kMarkThrow).z) * (1.0 - smoothstep(0.7, 1.0, laid.size.x));

  // Toward the sun by part of the crown, or its own blots would shade its lit side.
  float radius = plant.width * nature.kinds[plant.kind].spread;
  float clear = tuft ? 0.0 : radius * (mark.normal == vec3(0.0) && mark.shows == kFoliage ? 0.7 : 0.2);
  float sunlight = land_sunlight(laid.position) * nature_sunlight(laid.position + look.light.sun * clear);
  // Past the shade maps, a wood still shades its own lower boughs.
  float unmapped = 1.0 - within_shade_map(kShadeMaps - 1, length(laid.position));
  sunlight *= 1.0 - 0.35 * unmapped * plant.crowding * (1.0 - mark.sunward);
  // From afar, trees go into shade with the slope that they stand on, though their tops would catch the sun.
  float far = 1.0 - smoothstep(0.004, 0.13, size);
  sunlight *= mix(1.0, smoothstep(0.12, 0.42, dot(ground_normal(plant), look.light.sun) / max(2.0 * look.light.sun.z, 0.3)), sqrt(far));
  if (!tuft) openness *= mix(1.0, mix(0.6, 1.0, smoothstep(0.1, 0.7, mark.position.z)), plant.crowding);

  vec3 color = tuft ? lit_surface(albedo * exp2(nature.contrast * vec3(5.4, 3.8, 2.0) * (openness - 0.86) * mix(0.35, 1.0, smoothstep(0.01, 0.06, size)) + 1.6 * seated.gust), normal, sunlight, 1.0)
                    : lit_plant(albedo, normal, sunlight, mix(openness, 1.0, 0.6 * snowed), float(mark.shows == kFoliage && !stone));
  // A far wood is one mass, which takes the land's own paint and light. Only its edges keep single trees.
  if (!tuft) color = mix_paint(color, below.lit * mix(stand_tint(plant), vec3(0.5, 0.6, 0.7), below.snow) * (0.9 + 0.6 * mark.sunward * sunlight), far * mix(0.2 * far * far, 0.84, plant.crowding));
  // A lone tree is a dark on the open ground.
  if (!tuft && !stone) color *= 1.0 - 0.3 * far * (1.0 - plant.crowding) * (1.0 - sketch.mist);
  // As the underpainting is, or they would be darker than the ground that they stand on.
  color = mix_paint(color, look.medium.tint, tuft ? 0.5 * look.medium.tint_amount : 0.0);
  sketch.color = tuft ? through_air(color, laid.position, sketch.mist) : plant_in_air(color, laid.position, sketch.mist);
  sketch.variety = nature.variety * (1.0 - 0.6 * sketch.mist) * (1.0 - 0.75 * far * plant.crowding) * (tuft ? 0.6 : stone ? 0.35 : 1.0);
}

#endif
