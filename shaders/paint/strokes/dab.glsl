// Paints one pixel of a stroke, from the `spread` and the `here` that the shader has declared, with its `put`.
// Variants: BACKDROP paints what no body hides; CUT holds out what lies past a depth; CARRY writes the AOVs that
// strokes carry; DEPTH writes the depth of overhanging paint; MOTION writes the motion of the paint that has the
// pixel's depth; ERASE takes away what it covers; MATTES writes its labels, as far as it is nearer than a cut; SHADOW
// writes that AOV. To any of them, GRAIN adds the tooth, RESIZES a second halving, GLAZES paint that covers only
// partly, CLEARS paint that is see-through, and RESERVE the edge of the reserve.
#ifndef PAINT_STROKES_DAB_GLSL
#define PAINT_STROKES_DAB_GLSL

#include "paint/aov_rules.glsl"
#include "paint/color.glsl"
#include "paint/depth_code.glsl"
#include "paint/relief.glsl"
#include "shared/brush.h"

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
  return spread.opacity_on_body;
#else
  Depths depths = depths_at(here.body_uv);
  float overhanging = share_past(depths, spread.overhang_ramp);
  float on_body = (share_past(depths, spread.hidden_ramp) - overhanging) * spread.opacity_on_body;
#ifdef RESERVE
  on_body *= mix(spread.by_reserve.x, spread.by_reserve.y, textureLod(reserve_map, here.body_uv, 0.0).x);
#endif
  return on_body + overhanging * spread.opacity_overhanging;
#endif
}

#ifdef GRAIN
// Height, and its two slopes.
uniform sampler2D grain_map;

// Thin paint catches only on the peaks of the tooth, and pigment settles in its pits.
void add_tooth(inout Dab dab) {
  const float kCatching = 4.0, kSettling = 2.0, kToothRelief = 2.0;  // taste
  const float kLeastCoverage = 1e-3;                                 // guard: against dividing by 0
  vec3 grain = texture(grain_map, here.grain_point).xyz - kMiddle;
  dab.weight *= max(1.0 + kCatching * look.medium.grain_amount * grain.x * (1.0 - dab.coverage), 0.0);
  dab.weight = min(dab.weight, 1.0 / max(dab.coverage, kLeastCoverage));
  dab.tone -= kSettling * look.medium.granulation * grain.x * dab.coverage;
  dab.slope += kToothRelief * look.medium.grain_amount * grain.yz * dab.coverage;
}
#endif

// `axis` turns the brush's slopes onto the picture.
Dab dab_here(vec2 axis) {
  float weight = weight_among_bodies();
  float across = clamp(here.across + spread.brush_bend * here.along * here.along, -spread.brush_half_size.y,
                       spread.brush_half_size.y);
  vec2 offset = vec2(here.along * spread.brush_half_size.x, across);
  vec4 brush = texture(brush_atlas, spread.brush_middle + offset);
#ifdef RESIZES
  brush = mix(brush, texture(brush_atlas, spread.finer_brush.xy + 2.0 * offset), spread.finer_brush.z);
#endif
  vec2 slope = (brush.zw - kMiddle) * kBrushRange;
  Dab dab = Dab(brush.x, (brush.y - kMiddle) * kBrushRange, slope.x * axis + slope.y * left_of(axis), weight);
#ifdef GRAIN
  add_tooth(dab);
#endif
  return dab;
}

float alpha_of(Dab dab) { return dab.coverage * dab.weight; }

bool is_thick_enough_for_depth(Depths depths) {
  return alpha_of(dab_here(vec2(0.0))) >= (is_partly_empty(depths) ? least_paint_with_depth() : kMostOfPixel);
}

// False where it puts nothing.
bool paint_pixel();

#if defined(DEPTH)
bool paint_pixel() {
  const float kOneSample = 0.25;
  Depths depths = depths_at(pixel_middle() / view.pixels);
  if (!is_thick_enough_for_depth(depths) || share_past(depths, spread.overhang_ramp) < kOneSample) return false;
  put(0, vec4(spread.depth));
  return true;
}
#elif defined(MOTION)
uniform sampler2D depth_map;

bool paint_pixel() {
  vec2 uv = pixel_middle() / view.pixels;
  bool thick_enough = is_thick_enough_for_depth(depths_at(uv));
  if (!thick_enough || code_of(textureLod(depth_map, uv, 0.0).x) < start_of(spread.hidden_ramp)) return false;
  put(0, spread.motion);
  return true;
}
#elif defined(ERASE)
bool paint_pixel() {
  put(0, vec4(0.0, 0.0, 0.0, alpha_of(dab_here(vec2(0.0)))));
  return true;
}
#elif defined(MATTES)
#include "paint/mattes/batch.glsl"

bool paint_pixel() {
  float alpha = spread.label == kNoLabel ? 0.0 : alpha_of(dab_here(vec2(0.0)));
  clear_coverages();
  if (spread.label >= kMixedLabel)
    add_mixture(first_four_of(spread.label), fifth_of(spread.label), alpha * spread.plate_share);
  else
    add_label(batch.first + int(spread.label & kRankMask), alpha * spread.plate_share);
  write_mattes(alpha);
  return true;
}
#elif defined(SHADOW)
bool paint_pixel() {
  put(0, vec4(spread.shadow, 0.0, 0.0, 1.0) * alpha_of(dab_here(vec2(0.0))));
  return true;
}
#elif defined(CARRY)
bool paint_pixel() {
  float alpha = alpha_of(dab_here(vec2(0.0)));
  put(0, vec4(spread.albedo, 1.0) * alpha);
  put(1, vec4(spread.normal, 1.0) * alpha);
  put(2, vec4(spread.mist, 0.0, 0.0, 1.0) * alpha);
  return true;
}
#else
bool paint_pixel() {
  Dab dab = dab_here(spread.axis_by_thickness);
  float alpha = alpha_of(dab);
  vec4 color = vec4(max(spread.first_color * dab.coverage + spread.streak_color * dab.tone, 0.0) * dab.weight, alpha);
#ifdef GLAZES
  // It covers just enough to darken as much as its streak does. Guard: and a little where it lightens, since a plate
  // cannot hold light that has no coverage.
  vec3 change = spread.streak_color * (dab.tone + spread.glaze.y * dab.coverage) * dab.weight;
  float covered = clamp(brightest(max(-change, 0.4 * change) / (spread.first_color + 1e-4)), 0.0, alpha);
  color = mix(color, vec4(max(change + covered * spread.first_color, 0.0), covered), spread.glaze.x);
#endif
#ifdef CUT
  put_holding_out(color * spread.plate_share, color.a);
#else
#if defined(BACKDROP)
  float backdrop = alpha;
#elif defined(CLEARS)
  float backdrop = spread.clear_share * alpha;
#else
  float backdrop = 0.0;
#endif
  put(0, color);
  put(1, pack_relief(Relief(dab.slope * dab.weight, backdrop, alpha)));
#endif
  return true;
}
#endif

#endif
