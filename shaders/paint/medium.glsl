// From the colour of the scene to the colour of the paint. Variant: PIGMENTS draws it toward a limited palette.
#ifndef PAINT_MEDIUM_GLSL
#define PAINT_MEDIUM_GLSL

#include "paint/color.glsl"
#include "paint/look.glsl"

#ifdef PIGMENTS
// A soft choice, so that a colour moves smoothly from one pigment to the next.
vec3 toward_pigments(vec3 color) {
  const float kSoftness = 0.002;  // guard: a colour that is a pigment would divide by 0
  vec3 sum = vec3(0.0);
  float total = 0.0;
  for (int i = 0; i < look.medium.pigment_count; ++i) {
    // With a plain index, Mesa would unroll the loop for the whole array.
    vec3 pigment = look.medium.pigments[min(i, kMaxPigments - 1)].rgb;
    vec3 apart = perceived(pigment) - perceived(color);
    float closeness = 1.0 / (dot(apart, apart) + kSoftness);
    float weight = closeness * closeness * closeness;
    sum += weight * pigment;
    total += weight;
  }
  return total > 0.0 ? mix_paint(color, sum / total, look.medium.pigment_amount) : color;
}
#else
vec3 toward_pigments(vec3 color) { return color; }
#endif

vec3 saturated(vec3 color) { return max(mix(vec3(luminance(color)), color, look.medium.saturation), 0.0); }

// A wash is a thinner film over the paper: its darks lift, and its lights are the paper itself.
vec3 as_wash(vec3 color) {
  const float kGain = 1.3, kThinning = 0.72;  // taste
  const float kDarkest = 1e-4;                // guard: some drivers have no pow of 0
  return pow(clamp(color * kGain, kDarkest, 1.0), vec3(kThinning)) * look.medium.paper;
}

vec3 as_paint(vec3 color) {
  color = toward_pigments(saturated(color));
  return mix(mix(color, as_wash(color), look.medium.wash), look.medium.paper, look.medium.bare);
}

#endif
