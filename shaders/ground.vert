#version 450 core
#extension GL_GOOGLE_include_directive : require
#include "lib/view.glsl"

layout(location = 0) in vec4 position_and_mist;
layout(location = 1) in vec4 color;
layout(location = 2) in vec4 normal;
layout(location = 3) in vec4 albedo;

// At the centroid, since a sliver at a ridge would otherwise extrapolate wildly.
layout(location = 0) centroid out vec4 first_value;
#ifdef CARRY
layout(location = 1) centroid out vec4 second_value;
layout(location = 2) centroid out vec4 third_value;
#endif

invariant gl_Position;

void main() {
  gl_Position = clip_position(position_and_mist.xyz);
#if defined(CARRY)
  first_value = vec4(albedo.rgb, 1.0) * color.a;
  second_value = vec4(normal.xyz * max(color.a, 1e-3), color.a);
  third_value = vec4(position_and_mist.w, 0.0, 0.0, 1.0) * color.a;
#elif defined(DEPTH)
  first_value = vec4(dot(position_and_mist.xyz, view.camera.forward), 0.0, 0.0, albedo.a);
#else
  first_value = color;
#endif
}
