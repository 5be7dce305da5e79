// Sun and shade on any surface.
#ifndef PAINT_LIGHT_GLSL
#define PAINT_LIGHT_GLSL

#include "paint/color.glsl"
#include "paint/look.glsl"

// Draws a light from 0 to 1 toward a few flat steps.
float grouped(float light) {
  const vec2 kRiser = vec2(0.38, 0.62);  // taste: the part of a step over which it climbs to the next
  float steps = light * (daylight.value_groups - 1.0);
  float stepped = floor(steps) + ramp(kRiser, fract(steps));
  return mix(light, stepped / (daylight.value_groups - 1.0), daylight.grouping);
}

// Bright colours roll off together, and keep most of their hue.
vec3 with_shoulder(vec3 color) {
  // Taste.
  const float kKnee = 0.7;
  const float kBleach = 0.3, kBleachRate = 0.5;
  const float kLeastPeak = 1e-5;  // guard: black would divide by 0
  float peak = brightest(color);
  float over = max(peak - kKnee, 0.0) / (1.0 - kKnee);
  vec3 held = color * (min(peak, kKnee) + (1.0 - kKnee) * (1.0 - exp(-over))) / max(peak, kLeastPeak);
  return mix(held, vec3(brightest(held)), kBleach * (1.0 - exp(-kBleachRate * over)));
}

// Below 0 where a surface faces away from the sun.
float facing_sun(vec3 normal) {
  const float kAdaptation = 0.55;  // taste: a painter's eye adapts, so under a low sun level ground is a middle value
  return dot(normal, daylight.sun) / mix(max(daylight.sun.z, 0.0), 1.0, kAdaptation);
}

// `sunlit` runs from 0 to 1. `openness` is 1 in the open, and less in a hollow.
vec3 sunlit_surface(vec3 albedo, vec3 normal, float sunlit, float openness) {
  // Taste.
  const float kSkyFromAbove = 0.4;  // the part of the shade that a surface gets only by facing up
  const float kShadeLostInSun = 0.45;
  const float kBounce = 0.07;       // slopes that face away from the sun catch warm light from those that face it
  const float kSkyOnDarks = 0.035;  // dark things in shade stay cool, not black
  const float kLiftedAtNight = 0.035;
  albedo = mix(albedo, vec3(luminance(albedo) + kLiftedAtNight), daylight.colorless);
  vec3 sun = daylight.sun;
  sunlit *= daylight.direct;
  vec3 shade = daylight.shade * (1.0 - kSkyFromAbove + kSkyFromAbove * normal.z) * openness;
  vec3 bounce = daylight.sunlight * daylight.direct * kBounce * max(-dot(normal.xy, sun.xy), 0.0) * openness;
  vec3 color =
      albedo * (shade * (1.0 - kShadeLostInSun * sunlit) + bounce + daylight.sunlight * sunlit * sqrt(openness));
  return with_shoulder(color + kSkyOnDarks * shade * (1.0 - sunlit) * (1.0 - luminance(albedo)));
}

// Lit ground throws warm light up onto what stands on it. `upright` is 1 for a wall.
vec3 with_light_from_ground(vec3 color, vec3 albedo, float upright) {
  const vec3 kWarmth = vec3(0.3, 0.24, 0.09);  // taste
  vec3 bounced = albedo * daylight.sunlight * daylight.direct * max(daylight.sun.z, 0.0) * kWarmth * upright *
                 (1.0 - daylight.colorless);
  return color + bounced * max(1.0 - luminance(color), 0.0);
}

// The share of the sun that a position has over a shadow's ceiling. That is a plane: its rise along x and y, its height
// at the camera, and its blur.
float sun_over_ceiling(vec4 ceiling, vec3 position) {
  return smoothstep(-ceiling.w, ceiling.w, position.z - dot(vec3(position.xy, 1.0), ceiling.xyz));
}

// `unshadowed` is the share of the sun that is in sight.
vec3 lit_surface(vec3 albedo, vec3 normal, float unshadowed, float openness) {
  float direct = clamp(facing_sun(normal), 0.0, 1.0) * mix(1.0, unshadowed, daylight.shadows);
  return sunlit_surface(albedo, normal, grouped(direct), openness);
}

#endif
