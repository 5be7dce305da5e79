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
  // The direction of the sharpest bend, up to its sign, and the ground's slope that way.
  vec2 across;
  float slope;
  // The change of slope across a crest, and the metres over which it is measured.
  float sharpness;
  float breadth;
};

shared Corner corners[kTileVertices];

Corner read_corner(vec3 position) {
  float level = finest_map_level(position.xy) + kMapLevelBias;
  Corner corner;
  corner.position = position;
  corner.facing = dot(normal_of(read_map(form_map, look_up(position.xy, level - 0.5))), toward_eye(position));
  corner.across = vec2(1.0, 0.0);
  corner.slope = corner.sharpness = corner.breadth = 0.0;
  if (look.ink.ridges == 0.0) return corner;

  // The bend comes from a calmer level than the slope, or a line would fray wherever the bend wavers.
  vec2 gradient = read_map(form_map, look_up(position.xy, max(level + 0.5, 0.0))).yz;
  level = max(level + 1.5, 1.0);
  vec2 step = vec2(texel_m(level), 0.0);
  vec2 east = read_map(form_map, look_up(position.xy + step, level)).yz;
  vec2 west = read_map(form_map, look_up(position.xy - step, level)).yz;
  vec2 north = read_map(form_map, look_up(position.xy + step.yx, level)).yz;
  vec2 south = read_map(form_map, look_up(position.xy - step.yx, level)).yz;
  vec3 curvature = -vec3(east.x - west.x, north.y - south.y, east.y - west.y + north.x - south.x);
  vec2 doubled = vec2(curvature.x - curvature.y, curvature.z);
  float size = length(doubled) + 1e-9;
  corner.across = normalize(doubled.x > 0.0 ? vec2(size + doubled.x, doubled.y) : vec2(doubled.y, size - doubled.x));
  corner.slope = dot(corner.across, gradient);
  corner.sharpness = clamp(curvature.x + curvature.y, 0.0, size);
  corner.breadth = 2.0 * step.x;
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

float slope_like(Corner model, Corner corner) {
  return dot(model.across, corner.across) < 0.0 ? -corner.slope : corner.slope;
}

// The point is a position and the sharpness of the crest there.
bool crossing(Corner a, Corner b, bool silhouette, out vec4 point) {
  vec2 values = silhouette ? vec2(a.facing, b.facing) : vec2(a.slope, slope_like(a, b));
  float share = values.x / (values.x - values.y);
  point = vec4(mix(a.position, b.position, share), mix(a.sharpness, b.sharpness, share) * abs(dot(a.across, b.across)));
  return (values.x < 0.0) != (values.y < 0.0);
}

// On a crest the slope turns from rising to falling. On a round hill it is level across everywhere, and this is 0.
float turn_of_slope(Corner a, Corner b, Corner c) {
  mat2 sides = mat2(b.position.xy - a.position.xy, c.position.xy - a.position.xy);
  vec2 change = (vec2(slope_like(a, b), slope_like(a, c)) - a.slope) * inverse(sides);
  return abs(determinant(sides)) < 1e-4 * a.breadth * a.breadth ? 0.0 : -dot(change, a.across) * a.breadth;
}

void trace(Corner a, Corner b, Corner c, bool silhouette) {
  vec4 first;
  vec4 second;
  vec4 third;
  bvec3 crossed =
      bvec3(crossing(a, b, silhouette, first), crossing(b, c, silhouette, second), crossing(c, a, silhouette, third));
  vec4 from = crossed.x ? first : third;
  vec4 to = crossed.y ? second : third;
  float most = silhouette ? 0.0 : 2.0 * turn_of_slope(a, b, c);
  from.w = min(from.w, most);
  to.w = min(to.w, most);
  if (dot(vec3(crossed), vec3(1.0)) == 2.0 && (silhouette || max(from.w, to.w) > kFaintestCrest))
    emit(from, to, silhouette);
}

void main() {
  const int kRow = kTileCells + 1;
  int index = int(gl_LocalInvocationIndex);
  corners[index] = read_corner(vertices[int(gl_WorkGroupID.x) * kTileVertices + index].position);
  report_missing_block(kTracingLookups);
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
