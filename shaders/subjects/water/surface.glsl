// The colour of water: its own, under what it mirrors. The numbers are taste, unless they say otherwise.
#ifndef WATER_SURFACE_GLSL
#define WATER_SURFACE_GLSL

#include "paint/air.glsl"
#include "paint/mirror.glsl"
#include "shared/hash.h"
#include "shared/water.h"
#include "subjects/land/ground.glsl"

layout(std140) uniform WaterUniforms { WaterBlock water; };

// What does not change over one stroke.
struct Glass {
  vec2 point;
  vec2 shares;
  // The sky that it would mirror with nothing in the way.
  vec3 sky;
  // How far it shows that and not what stands before it, as it does where the wind has touched it.
  float ruffled;
  float reflectance;
  // The sine of the angle at which it is seen.
  float steepness;
};

vec2 on_ripples(vec3 position) {
#ifdef ROUND
  return map_spot(position) + water.eye_on_ripples;
#else
  return position.xy + water.eye_on_ripples;
#endif
}

// Lanes and cat's paws. Perspective draws them out into level bands.
float ruffle_at(vec3 position) {
  const vec2 kMetres = vec2(46.0, 230.0);
  vec2 spot = mat2(0.8, 0.6, -0.6, 0.8) * on_ripples(position);
  float metres = length(position);
  float near = (noise4(spot / kMetres.x, look.strokes.seed + 31u).x - 0.5) * (1.0 - smoothstep(200.0, 900.0, metres));
  float far = (noise4(spot / kMetres.y, look.strokes.seed + 32u).x - 0.5) * (1.0 - smoothstep(3e3, 12e3, metres));
  return smoothstep(0.0, 0.07, 0.6 * near + 0.7 * far - 0.3 + 0.17 * sqrt(water.ripples)) * min(water.ripples, 1.0);
}

Glass glass_at(vec3 position) {
  const float kRuffledLooksHigher = 0.16, kSeenFromAbove = 0.16, kMostRuffled = 0.62;
  const float kLeastOwn = 1e-4;  // guard: some drivers have no pow of 0
  vec3 to_eye = eye_from_ground(position);
  Glass glass;
  glass.point = project(position).point;
  // Guard: the drawn shore and the water beside it share their heights, over a texel.
  glass.shares = mirror_shares(position, 0.3 + 0.5 * texel_m(float(kFinestLevel)) + 0.011 * span_at(length(position)));
  glass.steepness = clamp(to_eye.z, 0.0, 1.0);
  glass.ruffled = kMostRuffled * ruffle_at(position);
  vec3 way = sky_way(normalize(vec3(-to_eye.xy, glass.steepness + kRuffledLooksHigher * glass.ruffled + 1e-6)));
  glass.sky = in_fog(sky_over(position, way), way * kSkyMetres);
  float grazing = pow(1.0 - 0.999 * glass.steepness, 3.0);
  glass.reflectance = 1.0 - pow(max(1.0 - water.reflection, kLeastOwn), 2.0 * mix(kSeenFromAbove, 1.0, grazing));
  return glass;
}

// `offset` is how far a ripple moves the image on the picture.
vec3 mirrored_by(Glass glass, vec2 offset) {
  // Ripples too small to see draw the image out, up and down.
  vec2 pull = vec2(0.0, 0.006 * min(water.ripples, 1.0) * min(0.2 + 6.0 * glass.steepness, 1.0));
  vec4 seen = 0.5 * (in_mirrors(glass.point + offset + pull, glass.shares) +
                     in_mirrors(glass.point + offset - pull, glass.shares));
  return mix_paint(seen.rgb + glass.sky * max(1.0 - seen.a, 0.0), glass.sky, glass.ruffled);
}

// A painter keeps a reflection's lights a little darker, and cooler, than the things themselves.
vec3 on_water(vec3 own, Glass glass, vec3 mirrored, float mist) {
  const vec3 kStain = vec3(0.76, 0.84, 0.88);
  return mix_paint(own, mirrored * mix(kStain, vec3(1.0), max(mist, smoothstep(0.75, 0.95, luminance(mirrored)))),
                   glass.reflectance);
}

#endif
