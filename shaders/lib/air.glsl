// The clear sky, and the haze that tends toward it.
#ifndef AIR_GLSL
#define AIR_GLSL

#include "lib/color.glsl"
#include "lib/view.glsl"

vec3 clear_sky(vec3 direction) {
  float lift = max(direction.z, 0.0);
  vec3 color = mix_paint(look.sky.horizon, look.sky.zenith, 1.0 - exp(-7.0 * lift));
  float sunward = clamp(0.5 + 0.5 * dot(direction, look.sky.sun), 1e-6, 1.0);
  float halo = 0.9 * pow(sunward, 160.0) + 0.5 * pow(sunward, 14.0) + 0.9 * sunward * exp(-14.0 * abs(direction.z));
  color = mix_paint(color, look.sky.glow_color, 1.0 - exp(-look.sky.glow * halo));
  // Looking down past the land's edge is looking into deep air.
  return mix_paint(color, look.haze.color, 0.55 * smoothstep(0.0, 0.3, -direction.z));
}

// The share of the ground's light that the air replaces. The air thins exponentially with height.
float mist_at(vec3 position) {
  vec3 start =
      view.camera.view_height > 0.0 ? position - view.camera.forward * dot(position, view.camera.forward) : vec3(0.0);
  vec2 heights =
      max(vec2(start.z, position.z) + view.camera.position.z - look.haze.floor_height, 0.0) * look.haze.falloff;
  // A low bank that fills the valleys, and thinner air that reaches five times as high.
  const vec2 kFalloffs = vec2(1.0, 0.2);
  vec2 rise = abs(heights.x - heights.y) * kFalloffs + 1e-3;
  vec2 mean_density = exp(-min(heights.x, heights.y) * kFalloffs) * (1.0 - exp(-rise)) / rise;
  float thickness = distance(start, position) * look.haze.density * dot(mean_density, vec2(1.4, 0.65));
  // Steeper than real air, which keeps the foreground clear and parts it from the distance.
  return 1.0 - exp(-thickness * sqrt(thickness));
}

vec3 air_color(vec3 position, float mist) {
  return mix_paint(look.haze.color, clear_sky(-toward_eye(position)), smoothstep(0.45, 1.1, mist));
}

// Distance takes the darks first and the lights last, as a painter has it.
vec3 through_air(vec3 color, vec3 position, float mist) {
  float light = smoothstep(0.25, 0.9, luminance(color));
  return mix_paint(color, air_color(position, mist), mist * mix(1.0, 0.25 + 0.75 * mist * mist, light));
}

vec3 with_reflection(vec3 color, vec3 position, float water) {
  vec3 to_eye = toward_eye(position);
  float grazing = 1.0 - clamp(to_eye.z, 0.0, 1.0);
  vec3 mirrored = clear_sky(normalize(vec3(-to_eye.xy, 0.6 * abs(to_eye.z))));
  return mix_paint(color, mirrored, water * look.haze.water_reflection * (0.15 + 0.85 * grazing * grazing * grazing));
}

#endif
