#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finds ink lines as the zero lines of smooth functions over the ground mesh, so that they never follow its edges:
// silhouettes where the normal is square to the view (Hertzmann and Zorin, 2000), and crests where the slope
// across the sharpest bend is level.
#include "paint/look.glsl"
#include "paint/tally.glsl"
#include "subjects/land/maps.glsl"
#include "subjects/land/traced_line.glsl"

layout(local_size_x = kTileVertices) in;
layout(std140) uniform TracingUniforms { TracingBlock tracing; };
layout(std430) readonly buffer GroundTileStorage { GroundTile tiles[]; };
layout(std430) readonly buffer VertexStorage { GroundVertex vertices[]; };
layout(std430) writeonly buffer SegmentStorage { InkSegment segments[]; };
layout(std430) buffer CountStorage { Counts counts; };

struct Corner {
  vec3 position;
  vec2 spot;
  float facing;
  // The direction of the sharpest bend, up to its sign, and the ground's slope that way.
  vec2 across;
  float slope;
  // The change of slope across a crest, and the metres over which it is measured.
  float sharpness;
  float breadth;
};

shared Corner corners[kTileVertices];

// The larger eigenvalue of the ground's curvature, and its eigenvector.
void measure_bend(inout Corner corner, float level) {
  const float kFlattest = 1e-9;  // guard: a plane bends no way at all
  vec2 spot = corner.spot;
  vec2 step = vec2(texel_m(level), 0.0);
  vec2 eastward = form_at(spot + step, level).gradient - form_at(spot - step, level).gradient;
  vec2 northward = form_at(spot + step.yx, level).gradient - form_at(spot - step.yx, level).gradient;
  vec2 doubled = vec2(northward.y - eastward.x, -eastward.y - northward.x);
  float size = length(doubled) + kFlattest;
  corner.across = normalize(doubled.x > 0.0 ? vec2(size + doubled.x, doubled.y) : vec2(doubled.y, size - doubled.x));
  corner.sharpness = clamp(-eastward.x - northward.y, 0.0, size);
  corner.breadth = 2.0 * step.x;
}

Corner read_corner(vec3 position) {
  // Taste, in levels above the mesh's. The bend is calmer than the slope, or a line would fray wherever it wavers.
  const float kFacingLevel = -0.5, kSlopeLevel = 0.5, kBendLevel = 1.5;
  // Below these the DEM has no crests of its own.
  const float kFinestSlope = 0.0, kFinestBend = 1.0;
  vec2 spot = spot_under(position);
  stand_on(spot);
  float level = finest_map_level(spot) + kMapLevelBias;
  float facing = dot(normal_of(form_at(spot, level + kFacingLevel)), eye_from_ground(position));
  Corner corner = Corner(position, spot, facing, vec2(1.0, 0.0), 0.0, 0.0, 0.0);
  if (look.ink.ridges == 0.0) return corner;
  measure_bend(corner, max(level + kBendLevel, kFinestBend));
  corner.slope = dot(corner.across, form_at(spot, max(level + kSlopeLevel, kFinestSlope)).gradient);
  return corner;
}

// Lines blend by maximum, so their order does not matter.
void emit(TracedLine line) {
  uint index = atomicAdd(counts.draw.y, 1u);
  if (index >= uint(tracing.capacity)) {
    atomicMin(counts.draw.y, uint(tracing.capacity));
    atomicAdd(tally.overflows, 1u);
    return;
  }
  segments[index] = pack_line(line);
  atomicMax(counts.dispatch.x, index / uint(kGroupSize) + 1u);
}

float slope_like(Corner model, Corner corner) {
  return dot(model.across, corner.across) < 0.0 ? -corner.slope : corner.slope;
}

bool crossing(Corner a, Corner b, bool silhouette, out LineEnd end) {
  vec2 values = silhouette ? vec2(a.facing, b.facing) : vec2(a.slope, slope_like(a, b));
  float share = values.x / (values.x - values.y);
  end =
      LineEnd(mix(a.position, b.position, share), mix(a.sharpness, b.sharpness, share) * abs(dot(a.across, b.across)));
  return (values.x < 0.0) != (values.y < 0.0);
}

// On a crest the slope turns from rising to falling. On a round hill it is level across everywhere, and this is 0.
float turn_of_slope(Corner a, Corner b, Corner c) {
  const float kLeastArea = 1e-4;  // guard: a settled triangle may have none
  mat2 sides = mat2(b.spot - a.spot, c.spot - a.spot);
  vec2 change = (vec2(slope_like(a, b), slope_like(a, c)) - a.slope) * inverse(sides);
  return abs(determinant(sides)) < kLeastArea * a.breadth * a.breadth ? 0.0 : -dot(change, a.across) * a.breadth;
}

void trace(Corner a, Corner b, Corner c, bool silhouette) {
  const float kSharpnessByTurn = 2.0;  // taste
  LineEnd first, second, third;
  bvec3 crossed =
      bvec3(crossing(a, b, silhouette, first), crossing(b, c, silhouette, second), crossing(c, a, silhouette, third));
  TracedLine line = TracedLine(crossed.x ? first : third, crossed.y ? second : third, silhouette);
  float most = silhouette ? 0.0 : kSharpnessByTurn * turn_of_slope(a, b, c);
  line.from.sharpness = min(line.from.sharpness, most);
  line.to.sharpness = min(line.to.sharpness, most);
  bool worth_a_line = silhouette || max(line.from.sharpness, line.to.sharpness) > kFaintestCrest;
  // Past the seam, the other chart draws it.
  bool own = chart_under(line.from.position + 0.5 * (line.to.position - line.from.position)) == chart_in_use();
  if (dot(vec3(crossed), vec3(1.0)) == 2.0 && worth_a_line && own) emit(line);
}

void main() {
  const int kRow = kTileCells + 1;
  int index = int(gl_LocalInvocationIndex);
  use_chart(tiles[gl_WorkGroupID.x].chart);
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
