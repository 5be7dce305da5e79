#version 450 core
#extension GL_GOOGLE_include_directive : require
// Spreads a stroke into a rectangle that faces the screen. Variants as in dab.glsl.
#include "paint/strokes/spreading.glsl"

flat out Spread spread;
noperspective out Within here;

invariant gl_Position;

// Two triangles that share a diagonal.
vec2 nth_corner(int n) {
  int corner = n < 3 ? n : n - 2;
  return vec2(corner & 1, corner >> 1) * 2.0 - 1.0;
}

void main() {
  Stroke stroke = nth_stroke(gl_VertexID / kStrokeVertices);
  Placing placing = placing_of(stroke);
  vec2 corner = nth_corner(gl_VertexID % kStrokeVertices);
  vec2 offset = placing.to_end * corner.x + placing.to_side * corner.y;
  gl_Position = is_in_coat(stroke) ? clip_position(stroke.center + offset) : vec4(0.0, 0.0, 0.0, 1.0);
  spread = spread_of(stroke);
  here = within(placing, corner, offset);
}
