#version 450 core

// For each rectangle: its centre and half its length, then half its width.
layout(binding = 0) uniform samplerBuffer rectangles;

void main() {
  vec4 center_and_length = texelFetch(rectangles, gl_VertexID / 6 * 2);
  vec2 width = texelFetch(rectangles, gl_VertexID / 6 * 2 + 1).xy;
  int n = gl_VertexID % 6 < 3 ? gl_VertexID % 6 : gl_VertexID % 6 - 2;
  vec2 corner = vec2(n & 1, n >> 1) * 2.0 - 1.0;
  gl_Position = vec4(center_and_length.xy + center_and_length.zw * corner.x + width * corner.y, 0.0, 1.0);
}
