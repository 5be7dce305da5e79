#version 450 core
#extension GL_GOOGLE_include_directive : require
// Averages the bodies' four samples a pixel into the canvas, and writes the depth that hides strokes. Variants: CUT
// keeps only what is nearer than a plate's end, with STANDS thing by thing; CARRY averages the albedo instead, and with
// NORMAL the normal and mist; RESERVE averages the reserve too; MASSES leaves out the colour that a subject paints
// later, and notes where that lies.
#if defined(CUT)
#define LAYERS 1
#elif defined(CARRY)
#define LAYERS 3
#else
#define HAS_WORDS
#if defined(MASSES) && defined(RESERVE)
#define LAYERS 4
#elif defined(MASSES) || defined(RESERVE)
#define LAYERS 3
#else
#define LAYERS 2
#endif
#endif
#include "paint/body/samples.glsl"
#include "paint/color.glsl"
#include "paint/depth_code.glsl"
#include "paint/relief.glsl"
#ifdef CUT
#include "paint/cut.glsl"
#endif

uniform sampler2DMS share_samples;

// For each sample: how far it is reserved, and how far its colour is left for later.
mat2x4 stored_shares() {
  mat2x4 shares = mat2x4(0.0);
#if defined(RESERVE) || defined(MASSES)
  for (int i = 0; i < kSamples; ++i) {
    vec2 texel = texelFetch(share_samples, ivec2(pixel_middle()), i).xy;
    shares[0][i] = texel.x;
    shares[1][i] = texel.y;
  }
#endif
  return shares;
}

// `massed` comes back multiplied by the samples' weights and opacities.
vec4 mean_color(vec4 weights, inout vec4 massed) {
  vec4 sum = vec4(0.0);
  for (int i = 0; i < kSamples; ++i) {
    vec4 color = weights[i] * from_roots(texelFetch(color_samples, ivec2(pixel_middle()), i));
    sum += vec4(color.rgb * (1.0 - massed[i]), color.a);
    massed[i] *= color.a;
  }
  return sum;
}

#if defined(CUT)
void main() {
  vec4 stored = stored_depths();
  vec4 weights = weights_of(stored);
  for (int i = 0; i < kSamples; ++i) {
    float share = share_before_cut(depth_from_buffer(stored[i]), max(cut.depth, kNear));
#ifdef STANDS
    vec2 stand = stored_tag(stored, i);
    if (goes_whole(cut, stand)) share = thing_before(cut, stand);
#endif
    weights[i] *= share;
  }
  vec4 massed = stored_shares()[1];
  put(0, mean_color(weights, massed));
}
#elif defined(CARRY)
uniform sampler2DMS normal_and_mist_samples;

void main() {
  vec4 weights = weights_of(stored_depths());
  vec4 normal_and_mist = vec4(0.0);
#ifdef NORMAL
  const float kLeastWeight = 1e-3;  // guard: bare ground still has a direction
  for (int i = 0; i < kSamples; ++i) {
    float alpha = texelFetch(color_samples, ivec2(pixel_middle()), i).a;
    // Even with no weight, what an earlier frame left there would decide the sign of a zero.
    vec4 own = sign(weights[i]) * texelFetch(normal_and_mist_samples, ivec2(pixel_middle()), i);
    normal_and_mist += weights[i] * vec4((2.0 * own.xyz - 1.0) * max(alpha, kLeastWeight), own.w * alpha);
  }
#endif
  vec4 none = vec4(0.0);
  vec4 albedo = mean_color(weights, none);
  put(0, albedo);
  put(1, vec4(normal_and_mist.xyz, albedo.a));
  put(2, vec4(normal_and_mist.w, 0.0, 0.0, albedo.a));
}
#else
void main() {
  const float kOpaque = 0.9995;  // guard: one 8-bit step of one sample falls below it
  vec4 stored = stored_depths();
  mat2x4 shares = stored_shares();
  vec4 color = mean_color(weights_of(stored), shares[1]);
  put(0, color);
  put(1, pack_relief(Relief(vec2(0.0), 0.0, color.a)));
#ifdef MASSES
  put(2, surfaces_of(stored, shares[1]));
#endif
#ifdef RESERVE
  put(LAYERS - 1, vec4(dot(weights_of(stored), shares[0])));
#endif
  put_word(pack_depths(stored, color.a < kOpaque));
}
#endif
