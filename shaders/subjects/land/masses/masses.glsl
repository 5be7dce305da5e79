// The land as a painter lays it in: a few flat shapes of light and of material, with drawn edges. Pixels and strokes
// both take their colour here. The numbers are taste, unless they say otherwise. Variants: FIELDS, SAND and TRAILS add
// those touches, and COATED what edits paint. BARE leaves out plain water and the user's images.
#ifndef LAND_MASSES_MASSES_GLSL
#define LAND_MASSES_MASSES_GLSL

#ifdef COATED
#include "subjects/land/masses/coated.glsl"
#endif
#include "subjects/land/masses/fields.glsl"
#include "subjects/land/masses/touches.glsl"
#include "subjects/land/masses/trails.glsl"

uniform sampler2DArray open_ground_map;

struct Massed {
  // Lit, but not yet seen through the air.
  vec3 color;
  // Near 1 where the light turns to shade.
  float turning;
  // 1 where the paper is left bare.
  float white;
  // 1 on a trail.
  float trodden;
  // The shares of each material, and of the sun that is in sight.
  vec4 matter;
  float in_sun;
};

// The shares of each material, with some of what is too small to count left out.
vec4 soft_matter(Lay lay, Lookup fine) {
  vec4 own = matter_at(fine), around = matter_at(lay.around);
  // In snow the ribs draw the rock, and the DEM's own steep spots would be confetti.
  own = mix(own, around, 0.8 * smoothstep(0.15, 0.5, around[kSnow]) * (1.0 - own[kWater]));
#ifdef WATER
  vec4 mixed = mix(around, own, lay.fineness);
  return vec4(mixed.xyz / max(1.0 - mixed[kWater], 0.3), 0.0);
#else
  return vec4(mix(around.xyz, own.xyz, lay.fineness), own[kWater]);
#endif
}

// Each is whole or absent, as far as the edge's width allows.
vec4 matter_in_shapes(Lay lay, vec4 soft, Ribs ribs) {
  Noises noises = lay.noises;
  float rough = 0.14 * noises.middle.y + 0.13 * noises.fine.y, ribbed = ribs.height * ribs.strength;
  // A material that is absent or whole stays so. But ribs of rock reach far up into the snow.
  vec4 mingled = smoothstep(0.0, 0.3, soft) * (1.0 - vec4(1.0, 1.0, 0.45, 1.0) * smoothstep(0.75, 1.0, soft));
  vec4 lean = vec4(rough - 0.25 * ribbed, 0.26 * noises.middle.z + 0.1 * noises.fine.z + 0.35 * ribbed,
                   0.9 * rough - 0.7 * land.masses.gullies * ribbed, 0.0);
  vec4 needed = vec4(0.4, 0.42 + 0.35 * soft[kForest], 0.5, 0.5);
  vec4 edges = min(lay.edge * vec4(0.9, 0.5, 0.6, 0.9), 0.38);
  vec4 shaped = smoothstep(-edges, edges, soft + lean * mingled - needed);
  // Cliffs shed their snow, but for what lodges in their gullies.
  float lodged = smoothstep(100.0, 600.0, height_above_eye(lay.position) - land.masses.snow_line) * soft[kRock];
  shaped[kSnow] =
      max(shaped[kSnow],
          past(rough + 0.2 * noises.broad.y - land.masses.gullies * ribbed - 1.7 + 1.2 * lodged, 1.5 * lay.edge) *
              min(4.0 * lodged, 1.0));
  shaped[kSnow] *= 1.0 - shaped[kWater];
  // What the snow leaves bare on a slope is rock.
  // So is all of a cliff, on which a ledge's grass would be drawn out into a streak.
  shaped[kRock] =
      max(shaped[kRock],
          past(cliff_in(lay) * smoothstep(0.1, 0.3, soft[kRock]) + rough * mingled[kRock] - 0.5, edges[kRock]));
  shaped[kRock] =
      max(shaped[kRock], smoothstep(0.15, 0.4, soft[kSnow]) * ribs.strength) * (1.0 - shaped[kSnow] - shaped[kWater]);
  // Woods close over small rocks.
  shaped[kForest] =
      max(shaped[kForest],
          past(soft[kForest] / max(1.0 - soft[kRock], 0.3) + rough * mingled[kForest] - 0.6, edges[kForest]));
  shaped[kForest] *= 1.0 - shaped[kRock] - shaped[kSnow] - shaped[kWater];
  return shaped;
}

float open_share(vec4 matter) { return max(1.0 - dot(matter, vec4(1.0)), 0.0); }

vec3 albedo_in_shapes(Lay lay, Lookup fine, vec4 matter, Stone stone) {
  Noises noises = lay.noises;
  float second = past(noises.broad.z + 0.5 * noises.middle.x + 0.45 * noises.fine.x - 0.2, 0.2 + lay.edge);
  vec3 forest =
      mix(perceived(land.masses.forest_color), perceived(land.masses.forest_second_color), 0.25 + 0.55 * second) * 1.1;
  // Its alpha is the share of the user's own image.
  vec4 open = read_map(open_ground_map, fine);
#ifdef FIELDS
  Field field = field_in(lay);
#else
  Field field = Field(vec3(0.0), 0.0);
#endif
  open.rgb = mix(open.rgb * exp2(0.5 * field.crop), perceived(land.masses.forest_color), field.hedge);
  forest = mix(forest, perceived(ground.snow_color), 0.38 * snowed_at(lay.position));
  vec3 roots = open.rgb * open_share(matter) + forest * matter[kForest] + stone.roots * matter[kRock] +
               perceived(ground.snow_color) * matter[kSnow];
#ifndef BARE
  vec3 baked = albedo_roots_at(fine);
  roots = mix(roots + baked * matter[kWater], baked, open.a);
#endif
  vec3 albedo = roots * roots;
  float near = lay_in_at(lay.position);
  albedo = near > 0.0 ? mix_paint(albedo, laid_in(albedo, lay.position, matter), near) : albedo;
  float swept = (open_share(matter) + near * ground.floor_share * matter[kForest]) *
                (1.0 - 0.6 * min(2.0 * length(field.crop), 1.0));
  vec3 mottle = land.masses.mottle * (noises.broad.x * vec3(0.2, 0.03, -0.2) + noises.broad.y * 0.1);
  return min(albedo * exp2(mottle * (1.0 - 0.8 * matter[kSnow]) + swept * sweeps_in(lay)), 1.0);
}

// The mist that shows on a colour. Sunlit snow shines through much more air than anything else does.
float mist_on(vec3 color, float mist) { return mix(mist, mist * mist * mist, smoothstep(0.55, 0.9, luminance(color))); }

const float kShadeEnds = 0.3;

// Shade, then the style's steps of light. A little of the gradation is kept within each.
float light_in_shapes(Lay lay, float light, float shade_ends) {
  const float kFirstStep = 0.55;
  float risers = daylight.value_groups - 2.0;
  float steps = clamp((light - shade_ends) / (1.0 - shade_ends) * (risers + 1.0), 0.5, risers + 0.499);
  float stepped = floor(steps - 0.5) + past(fract(steps - 0.5) - 0.5, min(lay.edge * (risers + 1.0), 0.5));
  float lit = past(light - shade_ends, min(0.6 * lay.edge, shade_ends)) *
              (risers > 0.0 ? mix(kFirstStep, 1.0, stepped / risers) : 0.9);
  return mix(clamp(light, 0.0, 1.0), lit, sqrt(daylight.grouping));
}

// The share of the sun that the land and all other subjects leave in sight, with a brushed edge.
float sun_in_shapes(Lay lay, Lookup fine) {
  Noises noises = lay.noises;
  float open = unshadowed_at(fine);
  float rough = (0.16 * noises.middle.x + 0.14 * noises.fine.x) * 4.0 * open * (1.0 - open);
  float by_land = mix(1.0, past(open - 0.5 + rough, min(2.0 * lay.edge, 0.5)), daylight.shadows);
  float by_others = sun_visibility(lay.position + vec3(noises.fine.zw + noises.middle.zw, 0.0) * 0.005 * lay.span);
  rough = (0.2 * noises.middle.x + 0.14 * noises.fine.x) * 4.0 * by_others * (1.0 - by_others);
  return by_land * mix(by_others, past(by_others + rough - 0.55, min(0.04 + 2.0 * lay.edge, 0.45)),
                       0.75 * sqrt(daylight.grouping));
}

Massed mass_in(Lay lay) {
  vec3 position = lay.position;
  Noises noises = lay.noises;
  Lookup fine = look_up(lay.spot, lay.fine_level);
  Form form = form_at(fine);
  vec2 gradient = mix(lay.broad.gradient, form.gradient, lay.fineness);
  Ribs ribs = ribs_in(lay);
  vec4 matter = matter_in_shapes(lay, soft_matter(lay, fine), ribs);
  Stone stone = stone_in(lay, gradient);
  float rock = matter[kRock], sloping = min(4.0 * length(gradient), 1.0);

  // A near meadow is smooth, and is the pool of light that actors stand in.
  float meadow = lay_in_at(position) * (1.0 - rock - matter[kSnow]);
  vec2 tilt = ribs.tilt * (1.0 - 0.3 * matter[kForest]) * (1.0 - 0.85 * meadow) -
              gradient * (daylight.modelling * boldness_at(cell_metres() * exp2(lay.fine_level)));
#ifdef SAND
  tilt += sand_in(lay) * open_share(matter);
#endif
  vec3 normal = normalize(normalize(vec3(tilt * (1.0 - matter[kWater]), 1.0)) + stone.turn * rock);
  // The crowns of a wood break up the edge of its light.
  float rough = (0.05 * noises.middle.x + 0.05 * noises.fine.x) * (1.0 + dot(matter, vec4(1.8, -0.75, -0.5, -1.0)));
  float light = facing_sun(normal) * (1.0 + 0.25 * meadow) + rough * sloping;
  // Level ground keeps its light under a low sun.
  float shade_ends = clamp(0.55 * facing_sun(vec3(0.0, 0.0, 1.0)), 0.1, 1.2 * kShadeEnds);
  float in_sun = sun_in_shapes(lay, fine), sunlit = light_in_shapes(lay, light, shade_ends) * in_sun;

  float openness =
      exp2(-daylight.occlusion * clamp(1.1 * mix(lay.broad.hollow, form.hollow, 0.5 * lay.fineness), -0.3, 1.2));
  openness *= mix(1.0, stone.openness * (1.0 - 0.45 * stone.crack), rock) * (1.0 + 0.14 * ribs.height * ribs.strength);
  // A shadow that falls on a slope leaves some of its modelling.
  openness *=
      exp2(0.75 * (1.0 - in_sun) * sloping * (light_in_shapes(lay, light, shade_ends) - 0.35) * daylight.direct);
  Massed mass;
  mass.matter = matter;
  mass.in_sun = in_sun;
  vec3 albedo = albedo_in_shapes(lay, fine, matter, stone);
  mass.trodden = 0.0;
#ifdef TRAILS
  Trodden trodden = trodden_in(lay, albedo);
  float walked = (1.0 - matter[kWater]) * (1.0 - 0.8 * matter[kSnow]);
  albedo = mix_paint(albedo, trodden.albedo, walked);
  mass.trodden = trodden.share * walked;
#endif
#ifdef COATED
  Trodden coated = coated_in(lay, albedo);
  albedo = mix_paint(albedo, coated.albedo, 1.0 - matter[kWater]);
  mass.trodden = max(mass.trodden, coated.share * (1.0 - matter[kWater]));
#endif
  // Sunlit snow is the lightest thing in a picture, whatever its slope.
  sunlit *= 1.0 + 0.25 * matter[kSnow];
  mass.color = sunlit_surface(albedo, normal, sunlit * (1.0 - 0.8 * rock * stone.crack), openness);
  // Warm ground under a blue shade is mud, so a painter mixes more of the sky into it.
  vec3 cool = daylight.shade * luminance(mass.color) / (luminance(daylight.shade) + 1e-4);
  mass.color = mix_paint(mass.color, cool, 0.16 * (1.0 - min(2.0 * sunlit, 1.0)) * (1.0 - matter[kRock]));
#ifndef BARE
  mass.color = with_reflection(mass.color, position, matter[kWater]);
#endif
  mass.color = with_darks_lifted(mass.color, position, ground.floor_share);
  mass.turning = (1.0 - smoothstep(0.0, 0.22, abs(light - shade_ends))) * in_sun * sloping;
  // A dry brush skips over the lights, most of all on their way into the shade.
  float skipped = noises.fine.w + 0.6 * noises.middle.w + 0.5 * noises.broad.x + 0.7 * rock + 0.35 * mass.turning -
                  0.7 * matter[kForest];
  mass.white = min(4.0 * land.masses.whites, 1.0) * smoothstep(0.3, 0.6, sunlit * daylight.direct) *
               (1.0 - daylight.colorless) * past(skipped - 2.0 + 1.2 * land.masses.whites, 3.0 * lay.edge);
  return mass;
}

#endif
