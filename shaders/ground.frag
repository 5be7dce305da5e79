#version 450 core
#extension GL_GOOGLE_include_directive : require
// The underpainting, as the square roots of its colours. Variants: CARRY writes the AOVs that go with it; DEPTH writes
// its exact depth.

#define VARYING in
#include "lib/ground_varyings.glsl"

layout(location = 0) out vec4 first_target;
#ifdef CARRY
layout(location = 1) out vec4 second_target;
#endif

void main() {
#if defined(DEPTH)
  first_target = vec4(first_value.a < 0.004 ? 1e10 : first_value.x);
#else
  first_target = first_value / one;
#endif
#ifdef CARRY
  second_target = second_value / one;
#endif
}
