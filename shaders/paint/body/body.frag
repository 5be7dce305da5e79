#version 450 core
#extension GL_GOOGLE_include_directive : require
// A body's underpainting. Variants: CARRY adds the AOVs that go with it; DEPTH writes its exact depth;
// RESERVE adds the share of the pixel that is reserved; MASSES adds the share whose colour is left for later, which is
// 0 without MASSED; HOLES writes that it is no hole. More are in tagging.glsl.
#include "paint/aov_rules.glsl"
#include "shared/paint.h"

#define VARYING in
#include "paint/body/varyings.glsl"

void dissolve() {
#ifdef BEYOND
  gl_SampleMask[0] = samples_kept(body_share, gl_FragCoord.xy);
#endif
}

#if defined(TAGS)
layout(location = 0) out vec2 tag;

void main() {
  dissolve();
  tag = body_tag;
}
#elif defined(DEPTH)
layout(location = 0) out float depth;

void main() { depth = body_solidity < kFaintestPaint ? kEmptyDepth : body_depth; }
#else
#include "paint/body/layers.glsl"

void main() {
  dissolve();
  underpainting = body_color / one;
#ifdef HOLES
  underpainting = vec4(0.0);
#endif
#ifdef CARRY
  carried_albedo = vec4(body_albedo, body_color.a) / one;
  carried_normal_and_mist = body_normal_and_mist / one;
#endif
#if defined(RESERVE) || defined(MASSES)
  shares = vec2(0.0);
#endif
#ifdef RESERVE
  float share = body_reserved / one;
  shares.x = clamp((share - 0.5) / max(fwidth(share), 1e-4) + 0.5, 0.0, 1.0) * smoothstep(0.0, 0.05, share);
#endif
#if defined(MASSES) && defined(MASSED)
  shares.y = 1.0 - shares.x;
#endif
}
#endif
