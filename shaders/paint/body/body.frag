#version 450 core
#extension GL_GOOGLE_include_directive : require
// A body's underpainting. Variants: CARRY writes the AOVs that go with it; DEPTH writes its exact depth.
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

void main() { color = body_color / one; }
#endif
