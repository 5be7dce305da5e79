// Whether a particle shows. The numbers are taste, unless they say otherwise.
#ifndef PARTICLES_LIFE_GLSL
#define PARTICLES_LIFE_GLSL

#include "paint/air.glsl"
#include "paint/light.glsl"
#include "paint/medium.glsl"
#include "paint/sun.glsl"
#include "subjects/particles/swarm.glsl"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform ParticleUniforms { ParticleBlock particles; };

// Its share of the way into life, and not yet out of it. What is born before the shot begins is whole from its start.
float life_of(uint identity, float birth) {
  float lot = fine_lots(identity, 4u).x;
  float born =
      birth <= min(particles.shown_since, particles.age) ? 1.0 : (particles.age - birth + 1.0) / particles.fade;
  return clamp(min(born, particles.life_left / particles.fade), 0.0, 1.0) *
         smoothstep(0.0, 0.1, 1.1 * particles.amount - lot);
}

// Guard: shadows are known only within the subject's bounds, and near the picture.
float share_within_reach(vec3 position, Seen seen) {
  vec2 outside = abs(seen.point) - view.half_extent;
  return float(position == clamp(position, particles.low, particles.high) && seen.depth > kNear) *
         (1.0 - smoothstep(0.6 * kShadowMargin, 0.9 * kShadowMargin, max(outside.x, outside.y)));
}

#endif
