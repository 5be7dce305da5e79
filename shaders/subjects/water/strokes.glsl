// What becomes of the land's strokes on water. The numbers are taste, unless they say otherwise.
#ifndef WATER_STROKES_GLSL
#define WATER_STROKES_GLSL

#include "paint/strokes/sketch.glsl"
#include "subjects/land/anchor.glsl"
#include "subjects/water/surface.glsl"

// How the water under a stroke leans, across the picture and away from the eye, from -1 to 1. Its waves are a few
// strokes long, so they show at every distance, and a stroke keeps their length for life.
vec2 tilt_of(Site site, vec3 position) {
  const float kCellsToWave = 2.6, kOwn = 0.45;
  vec2 spot = on_ripples(position) / (kCellsToWave * ground.cell_m * exp2(float(site.level)));
  vec2 wave = noise4(spot, look.strokes.seed + uint(site.level + 64)).xy * 2.0 - 1.0;
  return clamp(wave + kOwn * signed_dice(site.identity, kFirstSubjectThrow + 1u).xy, -1.0, 1.0);
}

// The path of a light on the water is as narrow as the light, and long, since ripples lean toward the eye and away.
float glitter_of(vec3 light, vec3 position, float lean) {
  light = to_ground(light);
  vec3 way = eye_from_ground(position) * vec3(-1.0, -1.0, 1.0);
  float rough = sqrt(water.ripples);
  float aside = length(normalize(way.xy + 1e-9) - normalize(light.xy + 1e-9)) /
                (0.014 + 0.13 * rough * max(way.z, 0.0) + 0.012 * rough);
  float along = (way.z - light.z) / (0.03 + 0.3 * rough);
  float path = exp(-aside * aside - along * along) * smoothstep(-0.01, 0.015, light.z);
  // A broad sheen, and on it the few ripples that catch the light itself.
  float sheen = 0.3 * pow(path + 1e-9, 0.3) * (1.0 + 0.6 * lean);
  return max(sheen * smoothstep(0.0, 0.02, path), smoothstep(0.0, 0.6, path * (0.85 + lean) - 0.55)) *
         min(4.0 * water.ripples, 1.0);
}

// Gives it the colour that its ripple mirrors, and lays it level. Returns the small contrast that detail layers look
// for. `sunlit` is the share of the lamp that is in sight.
float lay_on_water(inout Sketch sketch, Site site, Layer layer, Anchor anchor, float sunlit) {
  const vec2 kSwing = vec2(0.012, 0.016);
  const float kThinnest = 0.3, kCalm = 0.4;
  Glass glass = glass_at(anchor.position);
  // Breaths of air cross it in lanes, with calmer water between.
  float lane = noise4(on_ripples(anchor.position) / (11.0 * ground.cell_m * exp2(float(site.level))),
                      look.strokes.seed + uint(site.level + 99))
                   .x;
  vec2 tilt = tilt_of(site, anchor.position);
  float stirred = mix(0.35, 1.5, smoothstep(0.35, 0.7, lane));
  vec2 offset =
      kSwing * tilt * stirred * water.ripples / (0.6 + 0.4 * water.ripples) * min(0.2 + 6.0 * glass.steepness, 1.3);
  vec3 mirrored = mirrored_by(glass, offset);
  float contrast = 0.0;
  for (int i = 0; i < 4; ++i) {
    vec2 corner = vec2(i & 1, i >> 1) * 2.0 - 1.0;
    vec3 around = mirrored_by(glass, offset + corner * layer.spacing * vec2(1.3, 0.5));
    contrast = max(contrast, distance(perceived(around), perceived(mirrored)));
  }
  // A ripple that leans toward the eye shows more of the water's own colour.
  glass.reflectance *= 1.0 - 0.2 * min(water.ripples, 1.5) * smoothstep(0.25, 0.9, tilt.y * stirred) *
                                 smoothstep(0.02, 0.15, glass.steepness);
  sketch.color = on_water(sketch.color, glass, mirrored, sketch.mist);

  float clear = sunlit * (1.0 - max(look.air.overcast, look.air.veiled)) * (1.0 - fog_at(anchor.position)) *
                min(2.0 * water.reflection, 1.0);
  float from_sun = clear * glitter_of(look.air.sun, anchor.position, -tilt.y);
  float from_moon = clear * min(1.5 * look.air.moon_glow, 1.0) * glitter_of(look.air.moon, anchor.position, -tilt.y);
  // Only the smaller strokes catch it, or its path would be a row of slabs.
  float small = 1.0 - smoothstep(0.018, 0.03, layer.spacing);
  sketch.color = mix_paint(sketch.color, mix_paint(look.air.glow_color, vec3(1.0, 0.97, 0.8), 0.6), from_sun * small);
  sketch.color = mix_paint(sketch.color, vec3(0.7, 0.76, 0.72), from_moon * small);

  float flattening = min(look.strokes.foreshortening / 0.6, 1.0);
  sketch.scale = mix(vec2(1.0), vec2(0.8, mix(kThinnest, 0.8, glass.steepness)), flattening);
  sketch.steadiness = 0.92 * flattening;
  sketch.variety *= kCalm;
  // Where the paper is left bare, so is most of the water.
  sketch.color *= 1.0 + 0.4 * look.medium.bare;
  // Where the image has edges, broad strokes leave it to the underpainting and to smaller ones.
  float broad = smoothstep(0.012, 0.022, layer.spacing) * look.medium.underpainting * (1.0 - look.medium.wash);
  sketch.presence *= 1.0 - broad * smoothstep(0.05, 0.16, contrast * glass.reflectance);
  return 1.3 * contrast * glass.reflectance + 0.4 * (from_sun + from_moon) + 0.1 * glass.ruffled +
         0.06 * min(water.ripples, 1.5) * smoothstep(0.4, 0.9, abs(tilt.y) * stirred);
}

#endif
