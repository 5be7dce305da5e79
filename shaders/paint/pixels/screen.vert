#version 450 core
#extension GL_GOOGLE_include_directive : require
// One triangle over the whole target.
#include "paint/view.glsl"

layout(location = 0) out vec2 screen_uv;

invariant gl_Position;

void main() {
  screen_uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
  gl_Position = clip_position((screen_uv * 2.0 - 1.0) * view.half_extent);
}
