#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finds ink lines as the zero lines of smooth functions over the ground mesh, so that they never follow its edges:
// silhouettes where the normal is square to the view (Hertzmann and Zorin, 2000), and crests where the slope
// across the sharpest bend is level.
#include "lib/maps.glsl"
#include "lib/tally.glsl"

layout(local_size_x = kTileVertices) in;
layout(std430, binding = kVertexBuffer) readonly buffer VertexStorage { GroundVertex vertices[]; };
layout(std430, binding = kStrokeBuffer) writeonly buffer SegmentStorage { InkSegment segments[]; };
layout(std430, binding = kCountBuffer) buffer CountStorage { Counts counts; };

struct Corner {
  vec3 position;
  float facing;
  // Across the crest, as a doubled angle whose length is the sharpness of the bend.
  vec2 bend;
  vec2 gradient;
};

shared Corner corners[kTileVertices];

Corner read_corner(vec3 position) {
  float level = finest_map_level(position.xy) + kMapLevelBias;
  Corner corner;
  corner.position = position;
  corner.facing = dot(normal_of(read_map(form_map, look_up(position.xy, level - 0.5))), toward_eye(position));
  corner.bend = corner.gradient = vec2(0.0);
  if (look.ink.ridges == 0.0) return corner;

  // The bend comes from a calmer level than the slope, or a line would fray wherever the bend wavers.
  corner.gradient = read_map(form_map, look_up(position.xy, max(level + 0.5, 0.0))).yz;
  level = max(level + 1.5, 1.0);
  vec2 step = vec2(texel_m(level), 0.0);
  vec2 east = read_map(form_map, look_up(position.xy + step, level)).yz;
  vec2 west = read_map(form_map, look_up(position.xy - step, level)).yz;
  vec2 north = read_map(form_map, look_up(position.xy + step.yx, level)).yz;
  vec2 south = read_map(form_map, look_up(position.xy - step.yx, level)).yz;
  vec3 curvature = -vec3(east.x - west.x, north.y - south.y, east.y - west.y + north.x - south.x);
  vec2 doubled = vec2(curvature.x - curvature.y, curvature.z);
  corner.bend = doubled * clamp((curvature.x + curvature.y) / (length(doubled) + 1e-6), 0.0, 1.0);
  return corner;
}

// The next pass reads it back from the segment's own memory. Lines blend by maximum, so their order does not matter.
void emit(vec4 from, vec4 to, bool silhouette) {
  uint index = atomicAdd(counts.draw.y, 1u);
  if (index >= uint(pass.capacity)) {
    atomicMin(counts.draw.y, uint(pass.capacity));
    atomicAdd(tally.overflows, 1u);
    return;
  }
  segments[index] = InkSegment(from, to.xy, to.zw, vec2(silhouette), vec2(0.0));
  atomicMax(counts.dispatch.x, index / uint(kGroupSize) + 1u);
}

// The point is a position and the sharpness of the crest there.
bool crossing(Corner a, Corner b, bool silhouette, out vec4 point) {
  vec2 values = vec2(a.facing, b.facing);
  vec2 bend = a.bend + b.bend;
  if (!silhouette) {
    vec2 across = bend.x > 0.0 ? vec2(length(bend) + bend.x, bend.y) : vec2(bend.y, length(bend) - bend.x);
    values = across * mat2(a.gradient, b.gradient);
  }
  float share = values.x / (values.x - values.y);
  point = vec4(mix(a.position, b.position, share), length(mix(a.bend, b.bend, share)));
  return (values.x < 0.0) != (values.y < 0.0);
}

void trace(Corner a, Corner b, Corner c, bool silhouette) {
  vec4 first;
  vec4 second;
  vec4 third;
  bvec3 crossed = bvec3(crossing(a, b, silhouette, first), crossing(b, c, silhouette, second), crossing(c, a, silhouette, third));
  vec4 from = crossed.x ? first : third;
  vec4 to = crossed.y ? second : third;
  if (dot(vec3(crossed), vec3(1.0)) == 2.0 && (silhouette || max(from.w, to.w) > kFaintestCrest)) emit(from, to, silhouette);
}

void main() {
  const int kRow = kTileCells + 1;
  int index = int(gl_LocalInvocationIndex);
  corners[index] = read_corner(vertices[int(gl_WorkGroupID.x) * kTileVertices + index].position);
  memoryBarrierShared();
  barrier();
  if (index % kRow == kTileCells || index / kRow == kTileCells) return;
  Corner own = corners[index];
  Corner opposite = corners[index + kRow + 1];
  for (int side = 1; side <= kRow; side += kRow - 1) {
    Corner beside = corners[index + side];
    trace(own, beside, opposite, true);
    trace(own, beside, opposite, false);
  }
}
