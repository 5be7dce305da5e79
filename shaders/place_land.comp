#version 450 core
#extension GL_GOOGLE_include_directive : require
// Shapes and shades each surviving stroke of the land from the cached maps.
#include "lib/air.glsl"
#include "lib/land_strokes.glsl"
#include "lib/placing.glsl"

layout(local_size_x = kGroupSize) in;

float visible_share(Anchor anchor) {
  const vec2 kTaps[5] = vec2[](vec2(0.0), vec2(0.9, 0.4), vec2(-0.4, 0.9), vec2(-0.9, -0.4), vec2(0.4, -0.9));
  float sum = 0.0;
  for (int i = 0; i < 5; ++i)
    sum += share_past(pixel_of_point(anchor.point.xy + kTaps[i] * kProbeRadius), anchor.hidden);
  return smoothstep(0.15, 0.9, sum / 5.0);
}

// A stroke takes one material by lot. It fades as the shares near its lot, since a brush cannot be blended.
int pick_material(Site site, vec4 shares, out float certainty) {
  float lot = mix(0.12, 0.88, dice(site, 1u).z);
  vec4 tops = vec4(shares.x, shares.x + shares.y, shares.x + shares.y + shares.z, dot(shares, vec4(1.0)));
  vec4 apart = abs(tops - lot);
  certainty = smoothstep(0.0, 0.07, min(min(apart.x, apart.y), min(apart.z, apart.w)));
  return (int(dot(step(tops, vec4(lot)), vec4(1.0))) + 1) % kMaterials;
}

// The way that a stroke runs over the map. It shrinks to nothing on flat ground.
vec2 flow_of(vec4 form, int direction) {
  vec2 downhill = -form.yz * inversesqrt(dot(form.yz, form.yz) + 0.03);
  return direction == kAlongContour ? vec2(-downhill.y, downhill.x) : downhill;
}

// Where the stroke's middle stands from the line between its tips, when it follows the flow over the ground.
float sag_of(Anchor anchor, vec4 form, int direction, float level, float half_length, vec2 across) {
  vec2 flow = flow_of(form, direction);
  float reach = min(half_length * span_at(anchor.point.z), 3.0 * texel_m(level));
  vec4 ahead = read_map(form_map, look_up(anchor.position.xy + flow * reach, level));
  vec4 behind = read_map(form_map, look_up(anchor.position.xy - flow * reach, level));
  vec2 swerve = (flow_of(ahead, direction) - flow_of(behind, direction)) * 0.25 * reach;
  vec3 to_chord = vec3(swerve, 0.5 * (ahead.x + behind.x) - form.x + dot(swerve, form.yz));
  return -dot(project_step(anchor.position, to_chord), across) * half_length * span_at(anchor.point.z) /
         (reach * reach);
}

void main() {
  uint index = gl_GlobalInvocationID.x;
  if (!is_listed(index)) return;
  Site site = listed_site(index);
  Layer layer = look.layers[site.layer];
  Anchor anchor = anchor_of(site, layer);
  float span = span_at(anchor.point.z);

  // Colour comes from the level that matches the stroke, and its direction from a calmer one.
  float level =
      max(finest_map_level(site.spot), log2(0.55 * layer.spacing * span_at(length(anchor.position)) / view.cell_m));
  Lookup here = look_up(site.spot, level);
  Lookup around = look_up(site.spot, level + 1.5);
  vec4 lit = read_map(lit_map, here);
  vec4 matter = read_map(matter_map, here);
  vec4 broad = read_map(form_map, around);
  float mist = mist_at(anchor.position);

  Sketch sketch;
  sketch.point = anchor.point.xy;
  sketch.variety = 1.0 - 0.5 * mist;
  // Close up the DEM has nothing more to say, so the paint says more.
  sketch.mottling = mix(0.5, 2.6, smoothstep(1.0, 5.0, float(-site.level)));
  sketch.color = through_air(with_reflection(lit.rgb, anchor.position, matter.w), anchor.position, mist);
  bool into_haze = look.sky.kind != kNoSky && look.sky.bare_below == 0.0;
  sketch.color =
      mix_paint(sketch.color, clear_sky(-toward_eye(anchor.position)), into_haze ? 1.0 - lit.a * lit.a : 0.0);
  float contrast = distance(perceived(lit.rgb), perceived(read_map(lit_map, around).rgb)) * (1.0 - 0.8 * mist);
  float crest = (1.0 - smoothstep(0.02, 0.22, anchor.facing)) *
                smoothstep(-0.2, 0.35, (anchor.form.x - broad.x) / texel_m(level));
  float certainty;
  Handling handling = look.handling[site.layer * kMaterials + pick_material(site, matter, certainty)];
  // At a dissolving edge the strokes drop out one by one.
  float solid = smoothstep(0.0, 0.25, lit.a - mix(0.05, 0.72, dice(site, 1u).w));
  sketch.presence = anchor.presence * certainty * solid * visible_share(anchor) *
                    wanted_for_detail(site, layer, contrast + 0.08 * crest) *
                    wanted_for_value(site, layer, sketch.color);

  // Where the flow is weak or seen end-on, a level stroke takes over. Where the two cancel, the stroke fades.
  vec2 level_way = vec2(dice(site, 5u).x < 0.5 ? -1.0 : 1.0, 0.0);
  vec2 way = level_way;
  if (handling.direction != kFixedAngle) {
    vec2 flow = flow_of(broad, handling.direction);
    vec3 step = vec3(flow, dot(flow, broad.yz));
    way = project_step(anchor.position, step * inversesqrt(1.0 + step.z * step.z));
    way += level_way * 0.4 * (1.0 - smoothstep(0.05, 0.5, length(way)));
  }
  sketch.presence *= smoothstep(0.02, 0.1, length(way));
  sketch.direction = normalize(way + 1e-9);
  vec2 across = vec2(-sketch.direction.y, sketch.direction.x);
  sketch.sag = handling.direction == kFixedAngle
                   ? 0.0
                   : sag_of(anchor, broad, handling.direction, level + 1.5, handling.half_size.x, across);

  // The ground is foreshortened along the way that its normal points on the picture.
  vec3 normal = normal_of(anchor.form);
  vec2 tilt = project_step(anchor.position, normal);
  tilt *= inversesqrt(max(dot(tilt, tilt), 1.0));
  vec2 leaning = vec2(dot(tilt, sketch.direction), dot(tilt, across));
  // A layer that paints everywhere narrows less, or it would leave the ground bare.
  float squeeze = look.strokes.foreshortening * mix(0.5, 1.0, smoothstep(0.0, 0.2, layer.detail)) *
                  (1.0 - clamp(anchor.facing, 0.0, 1.0));
  sketch.scale = 1.0 - min(squeeze, 0.85) * leaning * leaning;

  Stroke stroke = load_brush(site, layer, handling, sketch);
  // Ground within `slack` of the stroke's depth is the ground that it lies on.
  vec2 half_size = vec2(length(stroke.frame.zw), stroke.shape.x);
  float slack = span * (0.5 * half_size.x + 0.004 + 0.8 * dot(abs(leaning), half_size) / max(anchor.facing, 0.13));
  stroke.limits = vec4(code_ramp(anchor.point.z - 1.7 * slack, anchor.point.z - 1.2 * slack),
                       code_ramp(anchor.point.z + 2.5 * slack, anchor.point.z + 3.5 * slack));
  stroke.shape.w = layer.overhang;
  if (pass.layered != 0 && layer.overhang > 0.0 && stroke.shape.z > 0.0) {
    // Spares the second coat the strokes that overhang nothing.
    if (farthest_under(stroke.frame.xy - half_bounds(stroke) - look.strokes.ragged,
                       stroke.frame.xy + half_bounds(stroke))
            .x <= stroke.limits.z)
      stroke.shape.w = 0.0;
  }
  vec3 albedo = read_map(albedo_map, here).rgb;
  stroke.normal = vec4(normal, mist);
  stroke.albedo = vec4(albedo * albedo, anchor.point.z);
  report_missing_block(kPlacingLookups);
  store(index, stroke);
}
