#version 450 core
#extension GL_GOOGLE_include_directive : require
#include "lib/view.glsl"

// The two halves of a GroundVertex.
layout(location = 0) in uvec4 position_and_color;
layout(location = 1) in uvec4 aovs;

#define VARYING out
#include "lib/ground_varyings.glsl"

invariant gl_Position;

void main() {
  vec3 position = uintBitsToFloat(position_and_color.xyz);
  vec4 color = unpackUnorm4x8(position_and_color.w);
  one = step(-1e30, position.z);  // in a form that no compiler folds away
  gl_Position = clip_position(position);
#if defined(CARRY)
  vec2 normal = unpackSnorm2x16(aovs.y);
  first_value = vec4(unpackUnorm4x8(aovs.x).rgb * sqrt(color.a), color.a);
  second_value = vec4(vec3(normal, sqrt(max(1.0 - dot(normal, normal), 0.0))) * max(color.a, 1e-3),
                      uintBitsToFloat(aovs.z) * color.a);
#elif defined(DEPTH)
  first_value = vec4(dot(position, view.camera.forward), 0.0, 0.0, unpackUnorm4x8(aovs.x).a);
#else
  first_value = color;
#endif
}
