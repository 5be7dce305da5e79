#version 450 core
#extension GL_GOOGLE_include_directive : require
// Weighs each line that ink_lines.comp found, and hands it to the pen. The numbers are taste, unless they say
// otherwise.
#include "paint/air.glsl"
#include "paint/ink/pen.glsl"
#include "shared/hash.h"
#include "subjects/land/maps.glsl"
#include "subjects/land/traced_line.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430) buffer SegmentStorage { InkSegment segments[]; };
layout(std430) readonly buffer CountStorage { Counts counts; };

// How far the line of sight that grazes a position clears the ground behind it, in frame heights.
float drop_behind(vec3 position, vec2 spot) {
  const int kLevels = 4;
  const float kTexelsBehind = 2.8;  // guard: within kLookupReach
  vec3 away = -eye_from_ground(position);
  float drop = 0.0;
  for (int coarser = 1; coarser <= kLevels; ++coarser) {
    float level = finest_map_level(spot) + float(coarser);
    vec3 step = away * kTexelsBehind * texel_m(level);
    float ground_ahead = form_at(spot + step.xy, level).height - view.camera.position.z;
    drop = max(drop, height_above_eye(position + from_ground(step) * ground_scale) - ground_ahead);
  }
  return drop * length(away.xy) / span_at(project(position).depth);
}

// 1 where the slope turns all at once across a line, as on a crest; 0 where it turns evenly, as on a round hill.
float crispness_at(vec2 spot, vec2 across) {
  const vec2 kNearAndFarTexels = vec2(1.2, 3.6);  // guard: within kLookupReach
  const vec2 kNearShareOfTurn = vec2(0.45, 0.62);
  float level = max(finest_map_level(spot) + kMapLevelBias, 0.0);
  vec2 turns;
  for (int i = 0; i < 2; ++i) {
    vec2 step = across * texel_m(level) * kNearAndFarTexels[i];
    turns[i] = dot(form_at(spot - step, level).gradient - form_at(spot + step, level).gradient, across);
  }
  return ramp(kNearShareOfTurn, turns.x / max(turns.y, kFaintestCrest));
}

// The pen's pressure: noise fixed to the land, at the two scales nearest to a fixed length on the picture.
float pressure_at(vec2 spot) {
  const float kLevelsAboveMesh = 2.0;
  // Guards: a shift must fit an int, and each seed have salts of its own.
  const float kCoarsest = 20.0;
  const uint kSeedStride = 32u;
  float level = clamp(wanted_mesh_level(spot) + kLevelsAboveMesh, float(kFinestLevel), kCoarsest);
  vec2 pressures;
  for (int i = 0; i < 2; ++i) {
    int shift = int(floor(level)) + i - kFinestLevel;
    vec2 steps = (spot + eye_remainder()) / ground.spacing_m * exp2(float(-kFinestLevel)) +
                 vec2(eye_lattice() & ((1 << shift) - 1));
    vec2 cells = steps / float(1 << shift);
    uint salt = uint(shift) + look.strokes.seed * kSeedStride;
    pressures[i] = cell_noise((eye_lattice() >> shift) + ivec2(floor(cells)), fract(cells), salt).x;
  }
  return mix(pressures.x, pressures.y, fract(level));
}

// An outline matters by how much it hides.
void weigh_silhouette(inout PenPoint point, vec2 spot) {
  const vec2 kDropThatShows = vec2(-0.0003, 0.0012), kDropThatMatters = vec2(0.0, 0.012);
  float drop = drop_behind(point.position, spot);
  point.weight *= look.ink.silhouettes * ramp(kDropThatShows, drop);
  point.importance = ramp(kDropThatMatters, drop);
}

void weigh_crest(inout PenPoint point, vec2 spot, float sharpness, vec2 across) {
  const vec2 kSharpnessThatShows = vec2(kFaintestCrest, 0.3), kSharpnessThatMatters = vec2(kFaintestCrest, 0.9);
  point.weight *= look.ink.ridges * ramp(kSharpnessThatShows, sharpness) * crispness_at(spot, across);
  point.importance = ramp(kSharpnessThatMatters, sharpness);
}

PenPoint pen_point(TracedLine line, LineEnd end) {
  const vec2 kSolidEnough = vec2(0.3, 0.8);
  vec2 spot = spot_under(end.position);
  stand_on(spot);
  float solidity = lit_at(look_up(spot, finest_map_level(spot) + kMapLevelBias)).solidity;
  PenPoint point = PenPoint(end.position, ramp(kSolidEnough, solidity), 0.0, pressure_at(spot), mist_at(end.position));
  if (line.silhouette)
    weigh_silhouette(point, spot);
  else
    weigh_crest(point, spot, end.sharpness,
                normalize(left_of(to_ground(line.to.position - line.from.position).xy) + 1e-9));
  return point;
}

void main() {
  if (gl_GlobalInvocationID.x >= counts.draw.y) return;
  InkSegment segment = segments[gl_GlobalInvocationID.x];
  TracedLine line = unpack_line(segment);
  use_chart(chart_under(line.from.position + 0.5 * (line.to.position - line.from.position)));
  for (int end = 0; end < 2; ++end) set_end(segment, end, pen_point(line, end == 0 ? line.from : line.to));
  report_missing_block(kPenLookups);
  segments[gl_GlobalInvocationID.x] = culled(segment);
}
