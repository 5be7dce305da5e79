// The paint's relief, and its Phong lighting.
#ifndef PAINT_RELIEF_GLSL
#define PAINT_RELIEF_GLSL

#include "shared/look.h"

// A pixel of the canvas's second layer. All is premultiplied by `coverage`.
struct Relief {
  vec2 slope;
  float backdrop;  // the part of the coverage that belongs to the backdrop
  float coverage;
};

vec4 pack_relief(Relief relief) { return vec4(relief.slope, relief.backdrop, relief.coverage); }
Relief unpack_relief(vec4 texel) { return Relief(texel.xy, texel.z, texel.w); }

vec3 paint_normal(Relief relief) { return normalize(vec3(-relief.slope, 1.0)); }

struct Sheen {
  float gain;   // multiplies the paint's colour
  float gloss;  // is added to it
};

// Flat paint under a directional lamp is unchanged.
Sheen relief_light(vec3 normal, vec2 point, ReliefLook lamp) {
  const float kLeastMirrored = 1e-4;  // guard: pow is undefined below 0
  vec3 to_lamp = lamp.lamp;
  float beam = 1.0;
#ifdef SPOT
  const float kOutsideBeam = 0.25, kPenumbra = 0.8;  // taste
  to_lamp = normalize(lamp.lamp - vec3(point, 0.0));
  float off_axis = dot(to_lamp, normalize(lamp.lamp - lamp.target));
  beam = mix(kOutsideBeam, 1.0, smoothstep(lamp.cone_cosine, mix(lamp.cone_cosine, 1.0, kPenumbra), off_axis));
#endif
  float diffuse = max(1.0 + lamp.strength * (max(dot(normal, to_lamp), 0.0) / to_lamp.z - 1.0), 0.0);
  float gloss = pow(max(reflect(-to_lamp, normal).z, kLeastMirrored), lamp.shininess);
  float flat_gloss = pow(max(to_lamp.z, kLeastMirrored), lamp.shininess);
  return Sheen(diffuse * beam, lamp.specular * min(lamp.strength, 1.0) * max(gloss - flat_gloss, 0.0) * beam);
}

#endif
