// Sun and shade on the ground.
#ifndef GROUND_LIGHT_GLSL
#define GROUND_LIGHT_GLSL

#include "lib/color.glsl"
#include "lib/spot.glsl"

// Draws a light from 0 to 1 toward a few flat steps.
float grouped(float light) {
  float steps = light * (palette.value_groups - 1.0);
  float stepped = floor(steps) + smoothstep(0.38, 0.62, fract(steps));
  return mix(light, stepped / (palette.value_groups - 1.0), palette.grouping);
}

// Bright colours roll off together, and keep their hue.
vec3 with_shoulder(vec3 color) {
  const float kKnee = 0.7;
  float peak = max(color.r, max(color.g, color.b));
  float over = max(peak - kKnee, 0.0) / (1.0 - kKnee);
  vec3 held = color * (min(peak, kKnee) + (1.0 - kKnee) * (1.0 - exp(-over))) / max(peak, 1e-5);
  return mix(held, vec3(max(held.r, max(held.g, held.b))), 0.3 * (1.0 - exp(-0.5 * over)));
}

vec3 lit_color(Spot spot, vec3 albedo, vec4 matter) {
  float bumpiness = palette.roughness * (0.3 + 0.5 * matter.x + 0.4 * matter.y - 0.15 * matter.z);
  vec3 normal = normalize(vec3((spot.bumps * bumpiness - spot.gradient * palette.modelling) * (1.0 - matter.w), 1.0));
  float unshadowed = mix(1.0, spot.unshadowed, palette.shadows);
  // A painter's eye adapts: under a low sun, level ground is still a middle value.
  float direct = max(dot(normal, palette.sun), 0.0) / mix(max(palette.sun.z, 0.0), 1.0, 0.55);
  float sunlit = grouped(min(direct, 1.0) * unshadowed);

  float openness = exp2(-palette.occlusion * clamp(1.1 * spot.hollow, -0.3, 1.2));
  vec3 shade = palette.shade * (0.6 + 0.4 * normal.z) * openness;
  // Slopes that face away from the sun catch warm light from those that face it.
  vec3 bounce = palette.sunlight * 0.07 * max(-dot(normal.xy, palette.sun.xy), 0.0) * openness;
  vec3 color = albedo * (shade * (1.0 - 0.45 * sunlit) + bounce + palette.sunlight * sunlit * sqrt(openness));
  // Shade takes a little of the sky's own colour, so that dark ground stays cool, not black.
  return with_shoulder(color + 0.035 * shade * (1.0 - sunlit) * (1.0 - luminance(albedo)));
}

#endif
