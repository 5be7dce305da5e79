// The colour of a mark. The numbers are taste.
#ifndef NATURE_MARK_COLOR_GLSL
#define NATURE_MARK_COLOR_GLSL

// Their own shadow is looked up at another position than the others.
#define WITHOUT_nature_sunlight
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
  vec2 foot = find_spot(plant.foot), spot = nearest_on_land(spot_under(position));
  Lookup at = look_up(spot, finest_map_level(spot) + kMapLevelBias);
  float snow = snowed_at(plant.foot);
  // A plant that is placed off the land has none below it.
  if (!is_on_land(foot)) {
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
  if (mark.shows == kCrack) return 0.4 * own_color(plant);
  // Pale bark has dark scars.
  bool scarred = mark.normal != vec3(0.0) && mark.openness < 0.45;
  vec3 bark = nature.kinds[plant.kind].bark;
  if (mark.shows != kFoliage) return scarred ? min(bark, vec3(0.1, 0.085, 0.075)) : bark;
  // The farther it is, the more.
  float ground_share =
      1.0 - pow(1.0 - 0.999 * nature.kinds[plant.kind].ground, mix(2.2, 1.0, smoothstep(0.008, 0.05, size_of(plant))));
  return mix_paint(own_color(plant), below.albedo, ground_share * (1.0 - below.snow));
}

void color_shadow(inout Sketch sketch, Mark mark, Laid laid, Below below) {
  sketch.normal = laid.normal;
  sketch.albedo = below.albedo;
  sketch.color =
      plant_in_air(lit_surface(below.albedo, laid.normal, 0.0, 0.85 * mark.openness), laid.position, sketch.mist);
  sketch.variety = 0.0;
}

// A wood's roof rolls in billows many crowns wide. This is 1 on their sunny sides, and 0 behind them.
float on_billow(Standing plant) {
  const vec2 kMetres = vec2(42.0, 135.0), kLargerOnesLead = vec2(0.012, 0.05);
  const mat2 kTurn = mat2(0.6, 0.8, -0.8, 0.6);
  vec2 spot = kTurn * map_spot(plant.foot), sunward = 0.25 * kTurn * look.light.sun.xy;
  vec2 falls;
  for (int i = 0; i < 2; ++i)
    falls[i] = noise4(spot / kMetres[i] - sunward, look.strokes.seed).z -
               noise4(spot / kMetres[i] + sunward, look.strokes.seed).z;
  return smoothstep(-0.12, 0.08, mix(falls.y, falls.x, mix(0.25, 0.62, ramp(kLargerOnesLead, size_of(plant)))));
}

// Each face of a stone has its own tone. Its top is bleached, and moss grows on it in patches and creeps up its foot.
vec3 weathered(vec3 albedo, Standing plant, Mark mark, Below below, float lot) {
  const vec3 kBleached = vec3(1.0, 0.95, 0.7);
  vec4 patches = noise4(3.1 * (mark.position.xy + mark.position.zz * vec2(0.7, -0.9)), plant.identity);
  albedo *= exp2(kBleached * (mark.normal.z - 0.5 + 1.1 * (mark.openness - 0.7) + 0.6 * (patches.x - 0.5)));
  float moss = max(smoothstep(0.0, 0.3, 0.3 * patches.z + 0.08 * lot - mark.position.z),
                   smoothstep(0.55, 0.8, patches.y) * smoothstep(0.2, 0.7, mark.normal.z));
  return mix_paint(albedo, 0.7 * below.albedo, 0.6 * moss * (1.0 - below.snow));
}

// Grass is lit as its ground is, and is darker at its roots.
vec3 lit_blades(Seated seated, Mark mark, vec3 albedo, vec3 normal, float sunlight) {
  const vec3 kStops = vec3(6.2, 4.6, 2.2);
  // A wash cannot go on lighter than what is under it.
  float lighter = mark.openness - mix(0.85, 0.97, look.medium.wash);
  float nearness = mix(0.4, 1.0, smoothstep(0.02, 0.1, size_of(seated.standing)));
  return lit_surface(albedo * exp2(nature.contrast * kStops * lighter * nearness + 1.6 * seated.gust), normal, sunlight,
                     1.0);
}

float sunlight_on(Standing plant, Mark mark, Laid laid, float far) {
  // Toward the sun by part of the crown, or its own blots would shade its lit side.
  float radius = plant.width * nature.kinds[plant.kind].spread;
  float clear =
      is_blades(plant, mark) ? 0.0 : radius * (mark.normal == vec3(0.0) && mark.shows == kFoliage ? 0.7 : 0.2);
  float sunlight = sun_visibility(laid.position) * nature_sunlight(laid.position + look.light.sun * clear);
  // From afar, trees go into shade with the slope that they stand on, though their tops would catch the sun.
  return sunlight *
         mix(1.0, smoothstep(0.12, 0.42, dot(ground_normal(plant), look.light.sun) / max(2.0 * look.light.sun.z, 0.3)),
             sqrt(far));
}

void color_mark(inout Sketch sketch, Seated seated, Mark mark, Laid laid) {
  Standing plant = seated.standing;
  Below below = land_below(laid.position, plant);
  sketch.mist = mist_at(laid.position);
  if (is_shadow(mark)) {
    color_shadow(sketch, mark, laid, below);
    sketch.tag = tag_of(seated, mark.shows, 1.0);
    return;
  }
  bool tuft = is_blades(plant, mark);
  bool stone = nature.kinds[plant.kind].is_stone != 0;
  vec3 normal = sketch.normal = normal_of(plant, mark, laid);
  vec3 albedo = albedo_of(plant, mark, below);
  float lot = dice(laid.identity, kMarkThrow).y;
  if (stone) albedo = weathered(albedo, plant, mark, below, lot);
  float snowed =
      tuft || mark.shows == kTwigs
          ? 0.0
          : below.snow * smoothstep(0.0, 0.12,
                                    stone ? normal.z - 0.5 - 0.06 * lot : normal.z * mark.openness - 0.22 - 0.3 * lot);
  sketch.albedo = albedo = mix_paint(albedo, ground.snow_color, snowed);

  float far = farness_of(plant);
  float sunlight = sunlight_on(plant, mark, laid, far);
  sketch.tag = tag_of(seated, mark.shows, (1.0 - sunlight) * look.light.shadows);
  sketch.variety = nature.variety * (1.0 - 0.6 * sketch.mist) * (1.0 - 0.75 * far * plant.crowding) *
                   (tuft    ? 0.7
                    : stone ? 0.22
                            : 1.0);
  if (tuft) {
    // Low plants are buried, but for a few.
    sketch.presence *= 1.0 - below.snow * smoothstep(0.01, 0.035, dice(plant.identity, kMarkThrow).z) *
                                 (1.0 - smoothstep(0.7, 1.0, laid.size.x));
    sketch.color = through_air(lit_blades(seated, mark, albedo, normal, sunlight), laid.position, sketch.mist);
    return;
  }

  // The ground throws its colour up into what faces it.
  albedo = mix_paint(albedo, 0.6 * below.albedo,
                     0.22 * (1.0 - paleness(albedo)) * (1.0 - smoothstep(-0.3, 0.6, normal.z)) * (1.0 - below.snow));
  float billow = mix(1.0, on_billow(plant), plant.crowding * (1.0 - smoothstep(0.12, 0.45, size_of(plant))));
  sunlight *= mix(0.15, 1.0, billow);
  float openness = mark.openness * mix(1.0, mix(0.6, 1.0, smoothstep(0.1, 0.7, mark.position.z)), plant.crowding);
  vec3 color =
      lit_plant(albedo, normal, sunlight, mix(openness, 1.0, 0.6 * snowed), float(mark.shows == kFoliage && !stone));
  // A far wood is one mass, which takes the land's own paint and light. Single crowns show only where the sun is on it.
  const vec3 kBehindBillow = vec3(0.52, 0.64, 0.8), kOnBillow = vec3(1.0, 0.95, 0.8);
  float roof = smoothstep(0.003, 0.014, size_of(plant));
  vec3 mass = below.lit * mix(stand_tint(plant), vec3(0.5, 0.6, 0.7), below.snow) *
              mix(vec3(0.95), mix(kBehindBillow, kOnBillow, billow), roof);
  color = mix_paint(
      color, mass * (1.0 + mark.sunward * (0.14 + 0.45 * sunlight) * (1.0 - 0.6 * look.medium.wash)),
      mix(0.2 * far * far * far, max(0.88 * far, 0.5 * (1.0 - smoothstep(0.1, 0.4, size_of(plant)))), plant.crowding));
  // A lone tree is a dark on the open ground.
  if (!stone) color *= 1.0 - 0.3 * far * (1.0 - plant.crowding) * (1.0 - sketch.mist);
  sketch.color = plant_in_air(color, laid.position, sketch.mist);
  // A pen has no local colour, and spends its darks on the form alone.
  vec3 formed = lit_surface(vec3((stone ? 1.2 : 0.8) * openness * openness), normal, sunlight * openness, 1.0);
  sketch.color = mix(sketch.color, through_air(formed, laid.position, 0.6 * sketch.mist), look.medium.bare);
}

#endif
