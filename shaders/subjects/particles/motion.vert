#version 450 core
#extension GL_GOOGLE_include_directive : require
// A stone's body, with the motion of its middle.
#include "paint/view.glsl"
#include "shared/particles.h"

layout(location = 0) in uvec4 record[2];
uniform samplerBuffer stone_motions;

invariant gl_Position;
out float stone_depth;
flat out vec4 stone_motion;

void main() {
  vec3 position = uintBitsToFloat(record[0].xyz);
  gl_Position = clip_position(position);
  stone_depth = dot(position, view.camera.forward);
  stone_motion = texelFetch(stone_motions, gl_VertexID / (3 * kStoneFaces));
}
