#version 450 core
#extension GL_GOOGLE_include_directive : require
// Puts each line that ink_lines.comp found on the picture, with its width and opacity.
#include "lib/air.glsl"
#include "lib/depth_code.glsl"
#include "lib/hash.glsl"
#include "lib/maps.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430, binding = kStrokeBuffer) buffer SegmentStorage { InkSegment segments[]; };
layout(std430, binding = kCountBuffer) readonly buffer CountStorage { Counts counts; };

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

// 1 where the slope turns all at once across a line, as on a crest; 0 where it turns evenly, as on a round hill.
float crispness_at(vec2 spot, vec2 across) {
  float level = max(finest_map_level(spot) + kMapLevelBias, 0.0);
  vec2 turns;
  for (int i = 0; i < 2; ++i) {
    vec2 step = across * texel_m(level) * (i == 0 ? 1.2 : 3.6);
    turns[i] =
        dot(read_map(form_map, look_up(spot - step, level)).yz - read_map(form_map, look_up(spot + step, level)).yz,
            across);
  }
  return smoothstep(0.45, 0.62, turns.x / max(turns.y, kFaintestCrest));
}

// The pen's pressure: noise fixed to the land, at the two scales nearest to a fixed length on the picture.
float pressure_at(vec3 position) {
  float level = clamp(wanted_mesh_level(position.xy) + 2.0, float(kFinestLevel), 20.0);
  vec2 pressures;
  for (int i = 0; i < 2; ++i) {
    int shift = int(floor(level)) + i - kFinestLevel;
    vec2 steps = (position.xy + view.eye_remainder) / view.spacing_m * exp2(float(-kFinestLevel)) +
                 vec2(view.eye_lattice & ((1 << shift) - 1));
    vec2 cells = steps / float(1 << shift);
    pressures[i] = cell_noise((view.eye_lattice >> shift) + ivec2(floor(cells)), fract(cells),
                              uint(shift) + look.strokes.seed * 32u)
                       .x;
  }
  return mix(pressures.x, pressures.y, fract(level));
}

// Whether nearer ground covers all that ink.frag could draw of it.
bool is_hidden(InkSegment segment) {
  float radius = 1.5 * (max(segment.half_widths.x, segment.half_widths.y) + 1.5 * view.camera.pixel);
  vec2 nearest = segment.depths - 2.0 * segment.slack;
  return farthest_under(min(segment.ends.xy, segment.ends.zw) - radius, max(segment.ends.xy, segment.ends.zw) + radius)
             .x < code_of(min(nearest.x, nearest.y));
}

void main() {
  if (gl_GlobalInvocationID.x >= counts.draw.y) return;
  InkSegment segment = segments[gl_GlobalInvocationID.x];
  vec4 from = segment.ends;
  vec4 to = vec4(segment.half_widths, segment.depths);
  bool silhouette = segment.slack.x > 0.0;
  bool in_reach = true;
  for (int i = 0; i < 2; ++i) {
    vec4 end = i == 0 ? from : to;
    vec3 point = project(end.xyz);
    in_reach = in_reach && point.z > 10.0 * kNear && all(lessThan(abs(point.xy), view.half_extent + 0.5));
    float mist = mist_at(end.xyz);
    float drop = silhouette ? drop_behind(end.xyz) : 0.0;
    float importance = silhouette ? smoothstep(0.0, 0.012, drop) : smoothstep(kFaintestCrest, 0.9, end.w);
    float weight = silhouette ? look.ink.silhouettes * smoothstep(-0.0003, 0.0012, drop)
                              : look.ink.ridges * smoothstep(kFaintestCrest, 0.3, end.w);
    weight *= silhouette ? 1.0 : crispness_at(end.xy, normalize(vec2(from.y - to.y, to.x - from.x) + 1e-9));
    float pressure = pressure_at(end.xyz);
    weight *= smoothstep(0.0, 0.15, pressure + 0.15 - 0.8 * look.ink.broken);
    weight *= smoothstep(0.3, 0.8, read_map(lit_map, look_up(end.xy, finest_map_level(end.xy) + 1.0)).a);
    segment.ends[2 * i] = point.x;
    segment.ends[2 * i + 1] = point.y;
    segment.half_widths[i] =
        0.5 * look.ink.width * weight *
        mix(1.0, (0.4 + 0.6 * importance) * (1.0 - 0.6 * mist) * (0.6 + 0.9 * pressure), look.ink.taper);
    segment.depths[i] = point.z;
    segment.slack[i] = span_at(point.z) * (0.01 + 3.0 * look.ink.width);
    segment.opacities[i] = look.ink.opacity * (1.0 - 0.7 * mist * mist);
  }
  report_missing_block(kPenLookups);
  if (!in_reach || segment.half_widths == vec2(0.0) || is_hidden(segment)) segment.ends = view.half_extent.xyxy + 1.0;
  segments[gl_GlobalInvocationID.x] = segment;
}
