// Where the scene wants the eye to go.
#ifndef LAND_FOCUS_GLSL
#define LAND_FOCUS_GLSL

#include "subjects/land/surface.glsl"

// 1 at the focus and -1 far from it; 0 everywhere if there is none.
float focus_at(vec3 position) {
  const vec2 kRadii = vec2(0.7, 2.2);  // taste
  // Ground is foreshortened, so a picture shows more of it in depth.
  vec3 apart = position - land.masses.focus, along = toward_eye(position);
  float radius = land.masses.focus_radius;
  float focused = 1.0 - 2.0 * ramp(kRadii, length(apart - 0.6 * along * dot(apart, along)) / radius);
  return radius > 0.0 ? focused : 0.0;
}

#endif
