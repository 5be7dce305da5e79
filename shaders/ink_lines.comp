#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finds ink lines as the zero lines of smooth functions over the ground mesh, so that they never follow its edges:
// silhouettes where the normal is square to the view (Hertzmann and Zorin, 2000), and crests where the slope
// across the sharpest bend is level.
#include "lib/air.glsl"
#include "lib/hash.glsl"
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

// How far the line of sight that grazes a point clears the ground behind it, in frame heights.
float drop_behind(vec3 position) {
  vec3 away = -toward_eye(position);
  float drop = 0.0;
  for (float coarser = 1.0; coarser < 4.5; coarser += 1.0) {
    float level = finest_map_level(position.xy) + coarser;
    vec3 ahead = position + away * 2.8 * texel_m(level);
    drop = max(drop, ahead.z - on_ground(ahead.xy, read_map(form_map, look_up(ahead.xy, level)).x).z);
  }
  return drop * length(away.xy) / span_at(dot(position, view.camera.forward));
}

// The pen's pressure: noise fixed to the land, at the two scales nearest to a fixed length on the picture.
float pressure_at(vec3 position) {
  float level = clamp(wanted_mesh_level(position.xy) + 2.0, float(kFinestLevel), 20.0);
  vec2 pressures;
  for (int i = 0; i < 2; ++i) {
    int shift = int(floor(level)) + i - kFinestLevel;
    vec2 steps = (position.xy + view.eye_remainder) / view.spacing_m * exp2(float(-kFinestLevel)) + vec2(view.eye_lattice & ((1 << shift) - 1));
    vec2 cells = steps / float(1 << shift);
    pressures[i] = cell_noise((view.eye_lattice >> shift) + ivec2(floor(cells)), fract(cells), uint(shift) + look.strokes.seed * 32u).x;
  }
  return mix(pressures.x, pressures.y, fract(level));
}

// Each end is a position and the sharpness of its crest.
void emit(vec4 from, vec4 to, bool silhouette) {
  InkSegment segment;
  for (int i = 0; i < 2; ++i) {
    vec4 end = i == 0 ? from : to;
    vec3 point = project(end.xyz);
    if (point.z < 10.0 * kNear || any(greaterThan(abs(point.xy), view.half_extent + 0.5))) return;
    float mist = mist_at(end.xyz);
    float drop = silhouette ? drop_behind(end.xyz) : 0.0;
    float importance = silhouette ? smoothstep(0.0, 0.012, drop) : smoothstep(0.1, 0.9, end.w);
    float weight = silhouette ? look.ink.silhouettes * smoothstep(-0.0003, 0.0012, drop) : look.ink.ridges * smoothstep(0.1, 0.3, end.w);
    float pressure = pressure_at(end.xyz);
    weight *= smoothstep(0.0, 0.15, pressure + 0.15 - 0.8 * look.ink.broken);
    weight *= smoothstep(0.3, 0.8, read_map(lit_map, look_up(end.xy, finest_map_level(end.xy) + 1.0)).a);
    segment.ends[2 * i] = point.x;
    segment.ends[2 * i + 1] = point.y;
    segment.half_widths[i] = 0.5 * look.ink.width * weight * mix(1.0, (0.4 + 0.6 * importance) * (1.0 - 0.6 * mist) * (0.6 + 0.9 * pressure), look.ink.taper);
    segment.depths[i] = point.z;
    segment.slack[i] = span_at(point.z) * (0.01 + 3.0 * look.ink.width);
    segment.opacities[i] = look.ink.opacity * (1.0 - 0.7 * mist * mist);
  }
  if (segment.half_widths == vec2(0.0)) return;
  // Lines blend by maximum, so the order of this list does not matter.
  uint index = atomicAdd(counts.draw.y, 1u);
  if (index < uint(pass.capacity)) {
    segments[index] = segment;
  } else {
    atomicMin(counts.draw.y, uint(pass.capacity));
    atomicAdd(tally.overflows, 1u);
  }
}

bool crossing(Corner a, Corner b, bool silhouette, out vec4 point) {
  vec2 values = vec2(a.facing, b.facing);
  vec2 bend = a.bend + b.bend;
  if (!silhouette) {
    float angle = 0.5 * atan(bend.y, bend.x + 1e-9);
    values = vec2(cos(angle), sin(angle)) * mat2(a.gradient, b.gradient);
  }
  if ((values.x < 0.0) == (values.y < 0.0)) return false;
  float share = values.x / (values.x - values.y);
  point = vec4(mix(a.position, b.position, share), length(mix(a.bend, b.bend, share)));
  return true;
}

void trace(ivec3 triangle, bool silhouette) {
  vec4 ends[3];
  int found = 0;
  for (int i = 0; i < 3; ++i) {
    vec4 point;
    if (crossing(corners[triangle[i]], corners[triangle[(i + 1) % 3]], silhouette, point)) ends[found++] = point;
  }
  if (found == 2 && (silhouette || max(ends[0].w, ends[1].w) > 0.1)) emit(ends[0], ends[1], silhouette);
}

void main() {
  const int kRow = kTileCells + 1;
  int index = int(gl_LocalInvocationIndex);
  corners[index] = read_corner(vertices[int(gl_WorkGroupID.x) * kTileVertices + index].position);
  memoryBarrierShared();
  barrier();
  if (index % kRow == kTileCells || index / kRow == kTileCells) return;
  for (int job = 0; job < (look.ink.ridges > 0.0 ? 4 : 2); ++job) {
    trace(index + ivec3(0, (job & 1) == 0 ? 1 : kRow, kRow + 1), job < 2);
  }
}
