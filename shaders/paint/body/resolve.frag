#version 450 core
#extension GL_GOOGLE_include_directive : require
// Averages the bodies' four samples a pixel into the canvas, and writes the depth that hides strokes. Variants: CUT
// keeps only what is nearer than a plate's end; CARRY averages the AOVs instead; RESERVE averages the reserve too.
#include "paint/color.glsl"
#include "paint/depth_code.glsl"
#include "paint/relief.glsl"
#ifdef CUT
#include "paint/cut.glsl"
#endif

const int kSamples = 4;

uniform sampler2DMS depth_samples;
uniform sampler2DMS color_samples;

layout(location = 0) out vec4 color;

vec4 stored_depths() {
  vec4 stored;
  for (int i = 0; i < kSamples; ++i) stored[i] = texelFetch(depth_samples, ivec2(gl_FragCoord.xy), i).x;
  return stored;
}

// Samples without a body were never cleared.
vec4 weights_of(vec4 stored) { return sign(stored) / float(kSamples); }

vec4 mean_color(vec4 weights) {
  vec4 sum = vec4(0.0);
  for (int i = 0; i < kSamples; ++i)
    sum += weights[i] * from_roots(texelFetch(color_samples, ivec2(gl_FragCoord.xy), i));
  return sum;
}

#if defined(CUT)
void main() {
  vec4 stored = stored_depths();
  vec4 weights = weights_of(stored);
  for (int i = 0; i < kSamples; ++i)
    weights[i] *= share_before_cut(depth_from_buffer(stored[i]), max(cut.depth, kNear));
  color = mean_color(weights);
}
#elif defined(CARRY)
uniform sampler2DMS normal_and_mist_samples;

layout(location = 1) out vec4 normal;
layout(location = 2) out vec4 mist;

void main() {
  vec4 weights = weights_of(stored_depths());
  vec4 normal_and_mist = vec4(0.0);
  for (int i = 0; i < kSamples; ++i) {
    if (weights[i] > 0.0)
      normal_and_mist += weights[i] * texelFetch(normal_and_mist_samples, ivec2(gl_FragCoord.xy), i);
  }
  color = mean_color(weights);
  normal = vec4(normal_and_mist.xyz, color.a);
  mist = vec4(normal_and_mist.w, 0.0, 0.0, color.a);
}
#else
layout(location = 1) out vec4 relief;
layout(location = 2) out uint depth_code;
#ifdef RESERVE
uniform sampler2DMS reserve_samples;

layout(location = 3) out float reserved;
#endif

void main() {
  const float kOpaque = 0.9995;  // guard: one 8-bit step of one sample falls below it
  vec4 stored = stored_depths();
  color = mean_color(weights_of(stored));
  relief = pack_relief(Relief(vec2(0.0), 0.0, color.a));
  depth_code = pack_depths(stored, color.a < kOpaque);
#ifdef RESERVE
  reserved = 0.0;
  for (int i = 0; i < kSamples; ++i)
    reserved += weights_of(stored)[i] * texelFetch(reserve_samples, ivec2(gl_FragCoord.xy), i).x;
#endif
}
#endif
