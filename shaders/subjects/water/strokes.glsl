// What becomes of the land's strokes on water and along its shore. The numbers are taste, unless they say otherwise.
#ifndef WATER_STROKES_GLSL
#define WATER_STROKES_GLSL

#include "paint/strokes/sketch.glsl"
#include "subjects/land/anchor.glsl"
#include "subjects/water/surface.glsl"

// How the water under a stroke leans, across the picture and away from the eye, from -1 to 1. Its waves are a few
// strokes long, so they show at every distance, and a stroke keeps their length for life.
vec2 tilt_of(Site site, vec3 position) {
  const float kCellsToWave = 2.6, kOwn = 0.45;
  vec2 spot = (position.xy + water.eye_on_ripples) / (kCellsToWave * ground.cell_m * exp2(float(site.level)));
  vec2 wave = noise4(spot, look.strokes.seed + uint(site.level + 64)).xy * 2.0 - 1.0;
  return clamp(wave + kOwn * signed_dice(site.identity, kFirstSubjectThrow + 1u).xy, -1.0, 1.0);
}

// The path of a light on the water is as narrow as the light, and long, since ripples lean toward the eye and away.
float glitter_of(vec3 light, vec3 position, float lean) {
  vec3 way = toward_eye(position) * vec3(-1.0, -1.0, 1.0);
  float rough = sqrt(water.ripples);
  float aside = length(normalize(way.xy + 1e-9) - normalize(light.xy + 1e-9)) /
                (0.014 + 0.13 * rough * max(way.z, 0.0) + 0.012 * rough);
  float along = (way.z - light.z) / (0.03 + 0.3 * rough);
  float path = exp(-aside * aside - along * along) * smoothstep(-0.01, 0.015, light.z);
  return smoothstep(0.0, 0.25, path * (1.0 + lean) - 0.45) * min(4.0 * water.ripples, 1.0);
}

// Gives it the colour that its ripple mirrors, and lays it level. Returns the small contrast that detail layers look
// for. `sunlit` is the share of the lamp that is in sight.
float lay_on_water(inout Sketch sketch, Site site, Layer layer, Anchor anchor, float sunlit) {
  const vec2 kSwing = vec2(0.012, 0.016);
  const float kThinnest = 0.3, kCalm = 0.4;
  Glass glass = glass_at(anchor.position);
  vec2 tilt = tilt_of(site, anchor.position);
  vec2 offset = kSwing * tilt * water.ripples / (0.6 + 0.4 * water.ripples) * min(0.12 + 5.0 * glass.steepness, 1.3);
  vec3 mirrored = mirrored_by(glass, offset);
  float contrast = 0.0;
  for (int i = 0; i < 4; ++i) {
    vec2 corner = vec2(i & 1, i >> 1) * 2.0 - 1.0;
    vec3 around = mirrored_by(glass, offset + corner * layer.spacing * vec2(1.3, 0.5));
    contrast = max(contrast, distance(perceived(around), perceived(mirrored)));
  }
  // A ripple that leans toward the eye shows more of the water's own colour.
  glass.reflectance *=
      1.0 - 0.2 * min(water.ripples, 1.5) * smoothstep(0.25, 0.9, tilt.y) * smoothstep(0.02, 0.15, glass.steepness);
  sketch.color = on_water(sketch.color, glass, mirrored, sketch.mist);

  float clear = sunlit * (1.0 - look.air.overcast) * (1.0 - fog_at(anchor.position)) * min(2.0 * water.reflection, 1.0);
  float from_sun = clear * glitter_of(look.air.sun, anchor.position, -tilt.y);
  float from_moon = clear * min(1.5 * look.air.moon_glow, 1.0) * glitter_of(look.air.moon, anchor.position, -tilt.y);
  // Only the smaller strokes catch it, or its path would be a row of slabs.
  float small = 1.0 - smoothstep(0.018, 0.03, layer.spacing);
  sketch.color = mix_paint(sketch.color, mix_paint(look.air.glow_color, vec3(1.0, 0.97, 0.8), 0.6), from_sun * small);
  sketch.color = mix_paint(sketch.color, vec3(0.86, 0.85, 0.68), from_moon * small);

  float flattening = min(look.strokes.foreshortening / 0.6, 1.0);
  sketch.scale = mix(vec2(1.0), vec2(0.8, mix(kThinnest, 0.8, glass.steepness)), flattening);
  sketch.steadiness = 0.92 * flattening;
  sketch.variety *= mix(1.0, kCalm, flattening);
  // Where the image has edges, broad strokes leave it to the underpainting and to smaller ones.
  float broad = smoothstep(0.012, 0.022, layer.spacing) * look.medium.underpainting;
  sketch.presence *= 1.0 - broad * smoothstep(0.05, 0.16, contrast * glass.reflectance);
  return 1.3 * contrast * glass.reflectance + 0.4 * (from_sun + from_moon) + 0.1 * glass.ruffled +
         0.06 * min(water.ripples, 1.5) * smoothstep(0.4, 0.9, abs(tilt.y));
}

// The nearest point of the shoreline to an anchor.
struct Shore {
  vec3 position;
  // Level, and with the water on its left.
  vec3 along;
  // Above 0 if the stroke draws the shoreline, and below 0 if it is an ordinary one. Either fades in by 1.
  float drawn;
};

Shore shore_near(Site site, Layer layer, Anchor anchor) {
  const float kLeastSlope = 1e-4;  // guard: open water and dry land have no way to a shore
  vec2 spot = anchor.position.xy;
  float level = finest_map_level(spot), stride = 0.5 * texel_m(level);
  vec3 wet;
  for (int i = 0; i < 3; ++i) wet[i] = matter_at(look_up(spot + stride * vec2(i == 1, i == 2), level))[kWater];
  vec2 slope = wet.yz - wet.x;
  float steep = max(length(slope), kLeastSlope), beyond = (wet.x - 0.5) / steep * stride;
  Shore shore;
  shore.along = vec3(-left_of(slope / steep), 0.0);
  shore.position = anchor.position - vec3(slope / steep * beyond, 0.0);
  // Guard: it moves less than a spacing on the picture, so it stays within its layer's reach.
  float between = layer.spacing * span_at(anchor.seen.depth) * inversesqrt(clamp(anchor.facing, 0.05, 1.0));
  float apart =
      max(abs(beyond) / (1.4 * between), distance(project(shore.position).point, anchor.seen.point) / layer.spacing);
  apart = max(apart, max(abs(wet.x - 0.5) / 0.47, 0.002 / steep));
  shore.drawn = site.layer == water.shore_layer && water.shoreline > 0.0 ? clamp((1.0 - apart) / 0.2, -1.0, 1.0) : -1.0;
  return shore;
}

// A dark, wet line on the land's side, and here and there a pale one where the water laps. `bank` is the ground's
// colour there, before the air.
void draw_shore(inout Sketch sketch, Shore shore, Layer layer, vec3 bank) {
  const float kPaleShare = 0.35;
  vec2 along = project_step(shore.position, shore.along);
  bool pale = dice(sketch.identity, kFirstSubjectThrow + 2u).x < kPaleShare;
  vec3 color = pale ? mix_paint(bank, 0.9 * mix_paint(look.air.far_horizon, look.air.cloud_light, 0.3), 0.6)
                    : bank * vec3(0.42, 0.4, 0.45);
  sketch.color = through_air(color, shore.position, sketch.mist);
  sketch.presence *= smoothstep(0.01, 0.06, length(along));
  sketch.direction = normalize(along + 1e-9);
  sketch.seen.point = project(shore.position).point + left_of(sketch.direction) * (pale ? 0.3 : 0.0) * layer.spacing;
  sketch.scale = vec2(0.85, (pale ? 0.22 : 0.36) * min(water.shoreline, 2.0));
  sketch.steadiness = 0.9;
  sketch.sag = 0.0;
}

#endif
