// From a stroke in its list to what its pixels need. Variants as in dab.glsl.
#ifndef PAINT_STROKES_SPREADING_GLSL
#define PAINT_STROKES_SPREADING_GLSL

#include "paint/color.glsl"
#include "paint/look.glsl"
#include "paint/strokes/dice.glsl"
#include "paint/strokes/rectangle.glsl"
#include "paint/strokes/spread.glsl"
#include "shared/passes.h"
#if defined(CUT) || defined(MATTES)
#include "paint/cut.glsl"
#endif

layout(std140) uniform CoatUniforms { CoatBlock coat; };
// Textures, since GL promises a vertex shader no storage buffers. Of integers, so that every bit comes through.
uniform usamplerBuffer strokes;
uniform usamplerBuffer order;

Stroke nth_stroke(int n) {
  int first = int(texelFetch(order, n).x) * kStrokeVectors;
  uvec4 bits[kStrokeVectors];
  vec4 v[kStrokeVectors];
  for (int i = 0; i < kStrokeVectors; ++i) v[i] = uintBitsToFloat(bits[i] = texelFetch(strokes, first + i));
  return Stroke(v[0].xy, v[0].zw, v[1].x, v[1].y, v[1].z, v[1].w, v[2].xy, v[2].zw, v[3].rgb, int(bits[3].w), v[4].rgb,
                bits[4].w, v[5].xyz, v[5].w, v[6].rgb, v[6].w, v[7].xy, v[7].zw, Tag(v[8].xy, bits[8].z, v[8].w));
}

// False only if this coat leaves nothing of it.
bool is_in_coat(Stroke stroke) {
  bool in_coat = stroke.opacity > 0.0 && coat.on_body + coat.overhanging * stroke.overhang > 0.0;
#ifdef DEPTH
  in_coat = in_coat && may_overhang(stroke);
#endif
  return in_coat;
}

// A stroke's rectangle on the picture.
struct Placing {
  vec2 center;
  // From there to the middles of two sides.
  vec2 to_end;
  vec2 to_side;
  // Within's `across` at the center, and by how much more it is at that side.
  vec2 across;
  vec2 grain_start;
  float lift;
};

vec2 atlas_size() { return vec2(kAtlasWidth, textureSize(brush_atlas, 0).y); }

Placing placing_of(Stroke stroke) {
  Rectangle rectangle = rectangle_of(stroke);
  vec2 grain = grain_start(stroke.identity);
  return Placing(stroke.center, stroke.to_tip * rectangle.reach.x,
                 left_of(normalize(stroke.to_tip)) * rectangle.half_breadth * rectangle.reach.y,
                 vec2(-0.5 * rectangle.bend, rectangle.reach.y) * (0.5 * rectangle.texels.y / atlas_size().y), grain,
                 floor(grain.x * look.strokes.ragged / view.pixel + 0.5) / view.pixels.y);
}

// `place` runs from -1 to 1 along the rectangle and across it, and lies `offset` from the center on the picture.
Within within(Placing placing, vec2 place, vec2 offset) {
  Within here;
  here.along = place.x;
  here.across = placing.across.x + placing.across.y * place.y;
  here.body_uv = uv_of_point(placing.center + offset) - vec2(0.0, placing.lift);
#ifdef GRAIN
  // The grain lies square to the picture, like one canvas, yet travels with the stroke.
  here.grain_point = placing.grain_start + offset / (look.medium.grain_size * float(kGrainPeriod));
#endif
  return here;
}

void aim_at_brush(inout Spread spread, Stroke stroke, Rectangle rectangle) {
  vec2 atlas = atlas_size();
  vec2 first_texel = vec2(atlas_left(brush_halving(stroke)), brush_row(stroke) * kAtlasRow + kBrushGutter);
  spread.brush_middle = (first_texel + 0.5 * rectangle.texels) / atlas;
  spread.brush_half_size = (0.5 * rectangle.texels + 0.5) / atlas;
  spread.brush_bend = rectangle.bend * (0.5 * rectangle.texels.y / atlas.y);
#ifdef RESIZES
  first_texel.x = float(atlas_left(max(brush_halving(stroke) - 1, 0)));
  spread.finer_brush = vec3((first_texel + rectangle.texels) / atlas, share_of_finer(stroke));
#endif
}

// Lights are laid on thickly and darks thinly, and a backdrop is thinner than what stands before it. All is taste.
float thickness_of(vec3 color) {
#ifdef BACKDROP
  const float kThinnest = 0.35, kThickest = 0.85;
  const vec2 kWhites = vec2(0.55, 0.9);
  return mix(kThinnest, kThickest, ramp(kWhites, color.r));
#else
  const float kThinnest = 0.6, kThickest = 1.15;
  return mix(kThinnest, kThickest, min(sqrt(color.g), 1.0));
#endif
}

void hand_over_values(inout Spread spread, Stroke stroke) {
#if defined(CARRY)
  spread.albedo = stroke.albedo;
  spread.normal = stroke.normal;
  spread.mist = stroke.mist;
#elif defined(MATTES) || defined(SHADOW)
  spread.label = stroke.tag.label;
  spread.shadow = stroke.tag.shadow;
#ifdef MATTES
  spread.plate_share = share_before_cut(stroke.depth, stroke.depth);
#endif
#ifdef GLAZES
  spread.opacity_on_body *= 1.0 - share_of_finer(stroke);
#endif
#elif defined(DEPTH)
  spread.depth = stroke.depth;
#elif defined(MOTION)
  spread.motion = vec4(stroke.to_next, stroke.to_previous);
#else
  spread.first_color = stroke.color;
  spread.streak_color = stroke.streak;
  spread.axis_by_thickness = normalize(stroke.to_tip) * thickness_of(stroke.color);
#ifdef GLAZES
  const float kReliefOfGlaze = 0.45, kTintOfGlaze = 0.3;  // taste
  spread.glaze = vec2(share_of_finer(stroke), kTintOfGlaze * signed_dice(stroke.identity, kMixingThrow).x);
  spread.axis_by_thickness *= mix(1.0, kReliefOfGlaze, spread.glaze.x);
#endif
#ifdef CLEARS
  spread.clear_share = share_of_finer(stroke);
  spread.axis_by_thickness *= 1.0 - spread.clear_share;
#endif
#ifdef CUT
  spread.plate_share = share_before_cut(stroke.tag.stand, stroke.depth);
#endif
#endif
}

Spread spread_of(Stroke stroke) {
  Rectangle rectangle = rectangle_of(stroke);
  float opacity = stroke.opacity * stroke.half_width / rectangle.half_breadth;
  Spread spread;
  spread.opacity_on_body = coat.on_body * opacity;
  spread.opacity_overhanging = coat.overhanging * stroke.overhang * opacity;
  spread.hidden_ramp = stroke.hidden;
  spread.overhang_ramp = stroke.overhanging;
#ifdef RESERVE
  int side = stroke.brush >> kSideShift;
  spread.by_reserve = vec2(side != kWithinReserve, side != kOffReserve);
#endif
  aim_at_brush(spread, stroke, rectangle);
  hand_over_values(spread, stroke);
  return spread;
}

#endif
