#version 450 core
#extension GL_GOOGLE_include_directive : require
// Slips a drawing between the paint that is nearer than it and all the rest. Variants: CARD stands it in the world;
// MIRRORED does so in a mirror's picture, where only bodies hide it; LIT gives it the scene's light.
#define HOLDS_OUT
#include "paint/air.glsl"
#include "paint/card.glsl"
#include "paint/pixels/screen.glsl"
#ifdef CARD
// The nearer paint's part of the picture.
uniform sampler2D nearer;
#endif
#ifdef MIRRORED
#include "paint/depth_code.glsl"
#endif
#ifdef LIT
#include "paint/light.glsl"
#include "paint/sun.glsl"
#endif

#ifdef LIT
// A drawing has its own modelling, so it is lit as one flat tone, as a cel painter would. The numbers are taste.
vec3 lit(vec3 color, vec3 position) {
  const float kAgainstSun = 0.6, kOpenness = 1.25, kExposure = 0.84, kFromGround = 0.7;
  // Across the sun's rays, in frame heights: a shadow's edge would otherwise cut a face like a blade.
  const float kSoftness = 0.004;
  vec3 across = normalize(cross(look.light.sun, vec3(0.0, 1e-4, 1.0))) * kSoftness * span_at(card.depth);
  vec3 upward = cross(across, look.light.sun);
  float unshadowed = 0.0;
  int tap = 0;
  do {
    float turn = 2.0944 * float(tap);
    unshadowed += sun_visibility(position + across * cos(turn) + upward * sin(turn)) / 3.0;
  } while (++tap < 3);
  unshadowed *= sun_over_ceiling(card.ceiling, position);
  float facing = smoothstep(-0.9, 0.1, dot(toward_eye(position), look.light.sun));
  float sunlit = mix(kAgainstSun, 1.0, facing) * mix(1.0, unshadowed, look.light.shadows);
  // Light past white is the drawing's own.
  vec3 albedo = clamp(color, 0.0, 1.0);
  vec3 tone = sunlit_surface(kExposure * albedo, vec3(0.0, 0.0, 1.0), sunlit, kOpenness);
  return color + card.light * (with_light_from_ground(tone, albedo, kFromGround * (1.0 - sunlit)) - albedo);
}
#endif

vec4 in_scene(vec4 color, vec3 position) {
  const float kFaintestGlaze = 1e-6;  // guard: light with no alpha is hazed as this would be
  float cover = max(color.a, kFaintestGlaze);
  vec3 straight = color.rgb / cover;
#ifdef LIT
  straight = lit(straight, position);
#endif
  if (color != vec4(0.0)) color.rgb = through_air(straight, position, mist_at(position)) * cover;
  return color;
}

void main() {
  vec2 point = point_of_pixel(pixel_middle());
  vec4 color = drawn_at(point), front = vec4(0.0);
#ifdef CARD
  front = textureLod(nearer, pixel_uv(), 0.0);
  color = in_scene(color, unproject(point, card.depth));
#endif
#ifdef MIRRORED
  vec3 position = unproject(point, card.depth);
  float slack = 2.0 * view.pixel * span_at(card.depth);
  color = in_scene(color, position) * smoothstep(-slack, 0.0, height_above_eye(position) - view.mirror_above) *
          share_past(depths_at(pixel_uv()), code_ramp(card.depth - 2.0 * slack, card.depth - slack));
#endif
  put_holding_out(color * (1.0 - front.a) + front * color.a, color.a);
}
