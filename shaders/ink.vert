#version 450 core
#extension GL_GOOGLE_include_directive : require
// A rectangle around one segment of an ink line.
#include "lib/view.glsl"

layout(location = 0) in vec4 ends;
layout(location = 1) in vec4 widths_and_depths;
layout(location = 2) in vec4 slack_and_opacities;

// The segment as it came, with its ends and half widths in pixels.
layout(location = 0) flat out vec4 end_pixels;
layout(location = 1) flat out vec4 sizes;
layout(location = 2) flat out vec4 blending;

invariant gl_Position;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  vec2 along = ends.zw == ends.xy ? vec2(1.0, 0.0) : normalize(ends.zw - ends.xy);
  float radius = max(widths_and_depths.x, widths_and_depths.y) + 1.5 * view.camera.pixel;
  vec2 point = (corner.x < 0.0 ? ends.xy : ends.zw) + (along * corner.x + vec2(-along.y, along.x) * corner.y) * radius;
  gl_Position = clip_position(point);
  end_pixels = vec4(pixel_of_point(ends.xy), pixel_of_point(ends.zw));
  sizes = vec4(widths_and_depths.xy / view.camera.pixel, widths_and_depths.zw);
  blending = slack_and_opacities;
}
