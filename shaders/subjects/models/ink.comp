#version 450 core
#extension GL_GOOGLE_include_directive : require
// Draws a model's creases, and the edges on its outline. The numbers are taste, unless they say otherwise.
#include "paint/air.glsl"
#include "paint/ink/pen.glsl"
#include "paint/tally.glsl"
#include "shared/hash.h"
#include "subjects/models/model.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430) readonly buffer MeshEdgeStorage { MeshEdge edges[]; };
layout(std430) writeonly buffer SegmentStorage { InkSegment segments[]; };
layout(std430) buffer CountStorage { Counts counts; };
uniform usamplerBuffer vertex_texels;

vec3 own_position(uint vertex) { return uintBitsToFloat(texelFetch(vertex_texels, 2 * int(vertex)).xyz); }

// The part of a line that is in or near the picture, as shares of it.
vec2 part_in_sight(vec3 from, vec3 to) {
  const float kMargin = 0.1, kLeastDepth = 12.0 * kNear;  // guards: within what `culled` keeps
  vec3 start = in_view_axes(view.camera, from), end = in_view_axes(view.camera, to);
  vec2 part = vec2(0.0, 1.0);
  for (int side = 0; side < 5; ++side) {
    int axis = side % 2;
    vec2 inside = side == 4 ? vec2(start.z, end.z) - kLeastDepth
                            : (view.half_extent[axis] + kMargin) * vec2(span_at(start.z), span_at(end.z)) +
                                  (side < 2 ? 1.0 : -1.0) * vec2(start[axis], end[axis]);
    if (max(inside.x, inside.y) <= 0.0) return vec2(0.0);
    if (inside.x < 0.0) part.x = max(part.x, inside.x / (inside.x - inside.y));
    if (inside.y < 0.0) part.y = min(part.y, inside.x / (inside.x - inside.y));
  }
  return part;
}

void main() {
  if (gl_GlobalInvocationID.x >= uint(model.count)) return;
  MeshEdge edge = edges[gl_GlobalInvocationID.x];
  mat4x3 transform = transform_of(model.first_copy + int(gl_GlobalInvocationID.y), kNow);
  vec3 from = transform * vec4(own_position(edge.ends.x), 1.0), to = transform * vec4(own_position(edge.ends.y), 1.0);
  vec3 middle = mix(from, to, 0.5 * (edge.span.x + edge.span.y)),
       aside = normalize(cross(to - from, toward_eye(middle)) + 1e-15);
  // On the outline, both its triangles lie to one side of it.
  vec2 wings = vec2(dot(normalize(transform * vec4(own_position(edge.wings.x), 1.0) - from + 1e-15), aside),
                    dot(normalize(transform * vec4(own_position(edge.wings.y), 1.0) - from + 1e-15), aside));
  float outlining = smoothstep(-0.04, 0.0, min(abs(wings.x), abs(wings.y)) * sign(wings.x * wings.y));
  float size = length(transform[0]) / span_at(max(length(middle), kNearestStrokes));
  float weight = max(outlining, edge.creased * 0.65) * smoothstep(1.0, 4.0, edge.reach * size / kLeastInkedEdge) *
                 mix(0.4, 0.75, smoothstep(0.03, 0.4, model.extent * size));
  vec2 part = part_in_sight(from, to);
  part = vec2(max(part.x, edge.span.x), min(part.y, edge.span.y));
  if (weight <= 0.0 || part.y <= part.x) return;

  InkSegment segment;
  float lot = 64.0 * random4(scramble(edge.ends.x * 0x9e3779b9u + edge.ends.y)).x;
  for (int end = 0; end < 2; ++end) {
    vec3 position = mix(from, to, part[end]);
    float pressure = 0.3 + 0.6 * noise4(vec2(lot + 6.0 * part[end] * edge.reach / model.extent, lot), 0u).x;
    set_end(segment, end, PenPoint(position, weight, outlining, pressure, mist_at(position)));
  }
  segment.stand = tag_of(model.first_copy + int(gl_GlobalInvocationID.y), 0u, 0.0).stand;
  // A model has faces close behind others, as the land has not.
  segment.slack *= 0.25;
  if (is_hidden(segment)) return;
  uint index = atomicAdd(counts.draw.y, 1u);
  if (index < uint(segments.length())) {
    segments[index] = culled(segment);
  } else {
    atomicMin(counts.draw.y, uint(segments.length()));
    atomicAdd(tally.overflows, 1u);
  }
}
