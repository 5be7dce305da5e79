#version 450 core
#extension GL_GOOGLE_include_directive : require
// Paints one fragment of a stroke. Variants: BACKDROP paints what no body hides; CUT holds out what lies past a depth;
// CARRY writes the AOVs that strokes carry; DEPTH writes the depth of overhanging paint; MOTION writes the motion of
// the paint that has the pixel's depth; ERASE takes away what it covers; MATTES writes its labels, as far as it is
// nearer than a cut; SHADOW writes that AOV. To any of them, GRAIN adds the tooth, RESIZES a second halving, GLAZES
// paint that covers only partly, CLEARS paint that is see-through, and RESERVE the edge of the reserve.
#include "paint/aov_rules.glsl"
#include "paint/color.glsl"
#include "paint/depth_code.glsl"
#include "paint/relief.glsl"
#include "shared/brush.h"

#define VARYING in
#include "paint/strokes/varyings.glsl"

const float kMiddle = float(kMiddleByte) / 255.0;

// What the brush leaves on one pixel. `tone` and `slope` are premultiplied by `coverage`.
struct Dab {
  float coverage;
  // Toward the stroke's second colour.
  float tone;
  vec2 slope;
  // Multiplies all three.
  float weight;
};

#ifdef RESERVE
uniform sampler2D reserve_map;
#endif

// Each fragment is hidden, on its body or overhanging, or softly between two of these.
float weight_among_bodies() {
#ifdef BACKDROP
  return opacity_on_body;
#else
  Depths depths = depths_at(body_uv);
  float overhanging = share_past(depths, overhang_ramp);
  float on_body = (share_past(depths, hidden_ramp) - overhanging) * opacity_on_body;
#ifdef RESERVE
  on_body *= mix(by_reserve.x, by_reserve.y, textureLod(reserve_map, body_uv, 0.0).x);
#endif
  return on_body + overhanging * opacity_overhanging;
#endif
}

#ifdef GRAIN
// Height, and its two slopes.
uniform sampler2D grain_map;

// Thin paint catches only on the peaks of the tooth, and pigment settles in its pits.
void add_tooth(inout Dab dab) {
  const float kCatching = 4.0, kSettling = 2.0, kToothRelief = 2.0;  // taste
  const float kLeastCoverage = 1e-3;                                 // guard: against dividing by 0
  vec3 grain = texture(grain_map, grain_point).xyz - kMiddle;
  dab.weight *= max(1.0 + kCatching * look.medium.grain_amount * grain.x * (1.0 - dab.coverage), 0.0);
  dab.weight = min(dab.weight, 1.0 / max(dab.coverage, kLeastCoverage));
  dab.tone -= kSettling * look.medium.granulation * grain.x * dab.coverage;
  dab.slope += kToothRelief * look.medium.grain_amount * grain.yz * dab.coverage;
}
#endif

// `axis` turns the brush's slopes onto the picture.
Dab dab_here(vec2 axis) {
  float weight = weight_among_bodies();
  float across = clamp(across_stroke + brush_bend * along_stroke * along_stroke, -brush_half_size.y, brush_half_size.y);
  vec2 offset = vec2(along_stroke * brush_half_size.x, across);
  vec4 brush = texture(brush_atlas, brush_middle + offset);
#ifdef RESIZES
  brush = mix(brush, texture(brush_atlas, finer_brush.xy + 2.0 * offset), finer_brush.z);
#endif
  vec2 slope = (brush.zw - kMiddle) * kBrushRange;
  Dab dab = Dab(brush.x, (brush.y - kMiddle) * kBrushRange, slope.x * axis + slope.y * left_of(axis), weight);
#ifdef GRAIN
  add_tooth(dab);
#endif
  return dab;
}

float alpha_of(Dab dab) { return dab.coverage * dab.weight; }

bool is_thick_enough_for_depth(Depths here) {
  return alpha_of(dab_here(vec2(0.0))) >= (is_partly_empty(here) ? least_paint_with_depth() : kMostOfPixel);
}

#if defined(DEPTH)
layout(location = 0) out vec4 depth;

void main() {
  const float kOneSample = 0.25;
  Depths here = depths_at(gl_FragCoord.xy / view.pixels);
  if (!is_thick_enough_for_depth(here) || share_past(here, overhang_ramp) < kOneSample) discard;
  depth = vec4(stroke_depth);
}
#elif defined(MOTION)
uniform sampler2D depth_map;

layout(location = 0) out vec4 motion;

void main() {
  vec2 uv = gl_FragCoord.xy / view.pixels;
  bool thick_enough = is_thick_enough_for_depth(depths_at(uv));
  if (!thick_enough || code_of(textureLod(depth_map, uv, 0.0).x) < start_of(hidden_ramp)) discard;
  motion = stroke_motion;
}
#elif defined(ERASE)
layout(location = 0) out vec4 nothing;

void main() { nothing = vec4(0.0, 0.0, 0.0, alpha_of(dab_here(vec2(0.0)))); }
#elif defined(MATTES)
#include "paint/mattes/batch.glsl"

void main() {
  float alpha = stroke_label == kNoLabel ? 0.0 : alpha_of(dab_here(vec2(0.0)));
  if (stroke_label >= kMixedLabel)
    add_mixture(first_four_of(stroke_label), fifth_of(stroke_label), alpha * plate_share);
  else
    add_label(batch.first + int(stroke_label & kRankMask), alpha * plate_share);
  write_mattes(alpha);
}
#elif defined(SHADOW)
layout(location = 0) out vec4 shadow;

void main() { shadow = vec4(stroke_shadow, 0.0, 0.0, 1.0) * alpha_of(dab_here(vec2(0.0))); }
#elif defined(CARRY)
layout(location = 0) out vec4 albedo;
layout(location = 1) out vec4 normal;
layout(location = 2) out vec4 mist;

void main() {
  float alpha = alpha_of(dab_here(vec2(0.0)));
  albedo = vec4(stroke_albedo, 1.0) * alpha;
  normal = vec4(stroke_normal, 1.0) * alpha;
  mist = vec4(stroke_mist, 0.0, 0.0, 1.0) * alpha;
}
#else
layout(location = 0) out vec4 color;
#ifdef CUT
layout(location = 0, index = 1) out vec4 held_out;
#else
layout(location = 1) out vec4 relief;
#endif

void main() {
  Dab dab = dab_here(axis_by_thickness);
  float alpha = alpha_of(dab);
  color = vec4(max(first_color * dab.coverage + streak_color * dab.tone, 0.0) * dab.weight, alpha);
#ifdef GLAZES
  // It covers just enough to darken as much as its streak does. Guard: and a little where it lightens, since a plate
  // cannot hold light that has no coverage.
  vec3 change = streak_color * (dab.tone + glaze.y * dab.coverage) * dab.weight;
  float covered = clamp(brightest(max(-change, 0.4 * change) / (first_color + 1e-4)), 0.0, alpha);
  color = mix(color, vec4(max(change + covered * first_color, 0.0), covered), glaze.x);
#endif
#if defined(CUT)
  held_out = vec4(color.a);
  color *= plate_share;
#elif defined(BACKDROP)
  relief = pack_relief(Relief(dab.slope * dab.weight, alpha, alpha));
#elif defined(CLEARS)
  relief = pack_relief(Relief(dab.slope * dab.weight, clear_share * alpha, alpha));
#else
  relief = pack_relief(Relief(dab.slope * dab.weight, 0.0, alpha));
#endif
}
#endif
