#version 450 core

layout(location = 0) in vec4 center_and_length;
layout(location = 1) in vec4 width;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  gl_Position = vec4(center_and_length.xy + center_and_length.zw * corner.x + width.xy * corner.y, 0.0, 1.0);
}
