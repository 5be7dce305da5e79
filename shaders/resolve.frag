#version 450 core
#extension GL_GOOGLE_include_directive : require
// Averages the ground's four samples a pixel into the canvas. Variants as in stroke.frag.
#include "lib/color.glsl"
#include "lib/depth_code.glsl"

layout(binding = kInputUnit) uniform sampler2DMS sampled_depth;
layout(binding = kInputUnit + 1) uniform sampler2DMS first_samples;
layout(binding = kInputUnit + 2) uniform sampler2DMS normal_and_mist_samples;

layout(location = 0) out vec4 first_target;
#if defined(CARRY)
layout(location = 1) out vec4 second_target;
layout(location = 2) out vec4 third_target;
#elif !defined(CUT)
layout(location = 1) out vec4 relief;
layout(location = 2) out uint depth_code;
#endif

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  vec4 stored;
  for (int i = 0; i < 4; ++i) stored[i] = texelFetch(sampled_depth, pixel, i).x;
  // Samples without ground were never cleared.
  vec4 weights = 0.25 * sign(stored);
#if defined(CUT)
  float band = 0.01 * span_at(max(pass.cut_depth, kNear));
  for (int i = 0; i < 4; ++i)
    weights[i] *= 1.0 - smoothstep(-band, band, depth_from_buffer(stored[i]) - pass.cut_depth);
#endif
  first_target = vec4(0.0);
  for (int i = 0; i < 4; ++i) first_target += weights[i] * from_roots(texelFetch(first_samples, pixel, i));
#if defined(CARRY)
  vec4 normal_and_mist = vec4(0.0);
  for (int i = 0; i < 4; ++i) {
    if (weights[i] > 0.0) normal_and_mist += weights[i] * texelFetch(normal_and_mist_samples, pixel, i);
  }
  second_target = vec4(normal_and_mist.xyz, first_target.a);
  third_target = vec4(normal_and_mist.w, 0.0, 0.0, first_target.a);
#elif !defined(CUT)
  relief = vec4(0.0, 0.0, 0.0, first_target.a);
  depth_code = pack_depths(stored, first_target.a < 0.9995);
#endif
}
