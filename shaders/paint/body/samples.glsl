// The bodies' four samples in a pixel.
#ifndef PAINT_BODY_SAMPLES_GLSL
#define PAINT_BODY_SAMPLES_GLSL

#include "paint/pixels/screen.glsl"

const int kSamples = 4;

uniform sampler2DMS depth_samples;
uniform sampler2DMS color_samples;
// A stand, or a label and a shadow, whichever was last drawn.
uniform sampler2DMS tag_samples;

vec4 stored_depths() {
  vec4 stored;
  for (int i = 0; i < kSamples; ++i) stored[i] = texelFetch(depth_samples, ivec2(pixel_middle()), i).x;
  return stored;
}

// Samples without a body were never cleared.
vec4 weights_of(vec4 stored) { return sign(stored) / float(kSamples); }

vec2 stored_tag(vec4 stored, int i) {
  return stored[i] > 0.0 ? texelFetch(tag_samples, ivec2(pixel_middle()), i).xy : vec2(0.0);
}

// A pixel on an outline shows two surfaces. For each: its mean value in the depth buffer, and its share of the pixel.
vec4 surfaces_of(vec4 stored, vec4 massed) {
  const float kLeastGap = 0.02;  // taste: as a share of the depth
  vec4 counted = mix(vec4(1.0), stored, greaterThan(massed, vec4(0.0))), nearness = stored * sign(massed);
  float nearest = max(max(nearness.x, nearness.y), max(nearness.z, nearness.w));
  float farthest = min(min(counted.x, counted.y), min(counted.z, counted.w));
  float least_gap = kLeastGap * (is_orthographic() ? span_at(0.0) / view.camera.far : nearest);
  vec4 near = massed * step(min(0.5 * (nearest + farthest), nearest - least_gap), stored), far = massed - near;
  vec2 shares = vec2(dot(near, vec4(1.0)), dot(far, vec4(1.0)));
  return vec4(vec2(dot(near, stored), dot(far, stored)) / max(shares, 1e-9), shares).xzyw;
}

#endif
