// Phong lighting of the paint's relief.
#ifndef RELIEF_GLSL
#define RELIEF_GLSL

#include "lib/uniforms.glsl"

// From the relief target, which holds the two slopes, the share of sky, and the coverage.
vec3 paint_normal(vec4 relief) { return normalize(vec3(-relief.xy, 1.0)); }

// What multiplies the paint's colour, and what is added to it. Flat paint under a directional lamp is unchanged.
vec2 relief_light(vec3 normal, vec2 point, ReliefLook lamp) {
  vec3 to_lamp = lamp.lamp;
  float beam = 1.0;
#ifdef SPOT
  to_lamp = normalize(lamp.lamp - vec3(point, 0.0));
  float off_axis = dot(to_lamp, normalize(lamp.lamp - lamp.target));
  beam = mix(0.25, 1.0, smoothstep(lamp.cone_cosine, mix(lamp.cone_cosine, 1.0, 0.8), off_axis));
#endif
  float diffuse = max(1.0 + lamp.strength * (max(dot(normal, to_lamp), 0.0) / to_lamp.z - 1.0), 0.0);
  vec2 mirrored = vec2(reflect(-to_lamp, normal).z, to_lamp.z);
  vec2 gloss = pow(max(mirrored, 1e-4), vec2(lamp.shininess));
  return vec2(diffuse, lamp.specular * min(lamp.strength, 1.0) * max(gloss.x - gloss.y, 0.0)) * beam;
}

#endif
