#version 450 core
#extension GL_GOOGLE_include_directive : require
// A body's underpainting. Variants: CARRY writes the AOVs that go with it; DEPTH writes its exact depth;
// RESERVE adds the share of the pixel that is reserved.
#include "paint/aov_rules.glsl"
#include "shared/paint.h"

#define VARYING in
#include "paint/body/varyings.glsl"

#if defined(DEPTH)
layout(location = 0) out float depth;

void main() { depth = body_solidity < kFaintestPaint ? kEmptyDepth : body_depth; }
#elif defined(CARRY)
layout(location = 0) out vec4 albedo;
layout(location = 1) out vec4 normal_and_mist;

void main() {
  albedo = body_color / one;
  normal_and_mist = body_normal_and_mist / one;
}
#else
layout(location = 0) out vec4 color;
#ifdef RESERVE
layout(location = 1) out float reserved;
#endif

void main() {
  color = body_color / one;
#ifdef RESERVE
  float share = body_reserved / one;
  reserved = clamp((share - 0.5) / max(fwidth(share), 1e-4) + 0.5, 0.0, 1.0) * smoothstep(0.0, 0.05, share);
#endif
}
#endif
