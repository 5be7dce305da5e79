// From the colour of the scene to the colour of the paint.
#ifndef MEDIUM_GLSL
#define MEDIUM_GLSL

#include "lib/color.glsl"
#include "lib/uniforms.glsl"

// A soft choice, so that a colour moves smoothly from one pigment to the next.
vec3 toward_pigments(vec3 color) {
  vec3 sum = vec3(0.0);
  float total = 0.0;
  for (int i = 0; i < look.medium.pigment_count; ++i) {
    vec3 apart = perceived(look.medium.pigments[i].rgb) - perceived(color);
    float closeness = 1.0 / (dot(apart, apart) + 0.002);
    float weight = closeness * closeness * closeness;
    sum += weight * look.medium.pigments[i].rgb;
    total += weight;
  }
  return total > 0.0 ? mix_paint(color, sum / total, look.medium.pigment_amount) : color;
}

vec3 saturated(vec3 color) { return max(mix(vec3(luminance(color)), color, look.medium.saturation), 0.0); }

vec3 as_paint(vec3 color) {
  color = toward_pigments(saturated(color));
  // A wash is a thinner film over the paper: its darks lift, and its lights are the paper itself.
  vec3 film = pow(clamp(color * 1.3, 1e-4, 1.0), vec3(0.72));
  color = mix(color, film * look.medium.paper, look.medium.wash);
  return mix(color, look.medium.paper, look.medium.bare);
}

#endif
