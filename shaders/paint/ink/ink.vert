#version 450 core
#extension GL_GOOGLE_include_directive : require
// A rectangle around one segment of an ink line.
#include "paint/ink/pen.glsl"
#include "paint/tags.glsl"

layout(location = 0) in vec4 record[4];

#define VARYING out
#include "paint/ink/varyings.glsl"

invariant gl_Position;

void main() {
  InkSegment segment =
      InkSegment(record[0], record[1].xy, record[1].zw, record[2].xy, record[2].zw, record[3].xy, record[3].zw);
  vec2 from = segment.ends.xy;
  vec2 to = segment.ends.zw;
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  vec2 along = from == to ? vec2(1.0, 0.0) : normalize(to - from);
  float radius = max(segment.half_widths.x, segment.half_widths.y) + kInkFringe * view.pixel;
  gl_Position = clip_position((corner.x < 0.0 ? from : to) + (along * corner.x + left_of(along) * corner.y) * radius);
  from_pixel = pixel_of_point(from);
  to_pixel = pixel_of_point(to);
  half_widths = segment.half_widths / view.pixel;
  depths = segment.depths;
  slack = segment.slack;
  opacities = segment.opacities *
              vec2(share_kept(segment.stand, segment.depths.x), share_kept(segment.stand, segment.depths.y));
  stand = segment.stand;
}
