#version 450 core
#extension GL_GOOGLE_include_directive : require
// Spreads a stroke into a rectangle that faces the screen. Variants as in stroke.frag.
#include "paint/color.glsl"
#include "paint/look.glsl"
#include "paint/strokes/dice.glsl"
#include "paint/strokes/rectangle.glsl"
#include "shared/passes.h"
#if defined(CUT) || defined(MATTES)
#include "paint/cut.glsl"
#endif

layout(std140) uniform CoatUniforms { CoatBlock coat; };
// Textures, since GL promises a vertex shader no storage buffers. Of integers, so that every bit comes through.
uniform usamplerBuffer strokes;
uniform usamplerBuffer order;

#define VARYING out
#include "paint/strokes/varyings.glsl"

invariant gl_Position;

Stroke nth_stroke(int n) {
  int first = int(texelFetch(order, n).x) * kStrokeVectors;
  uvec4 bits[kStrokeVectors];
  vec4 v[kStrokeVectors];
  for (int i = 0; i < kStrokeVectors; ++i) v[i] = uintBitsToFloat(bits[i] = texelFetch(strokes, first + i));
  return Stroke(v[0].xy, v[0].zw, v[1].x, v[1].y, v[1].z, v[1].w, v[2].xy, v[2].zw, v[3].rgb, int(bits[3].w), v[4].rgb,
                bits[4].w, v[5].xyz, v[5].w, v[6].rgb, v[6].w, v[7].xy, v[7].zw, Tag(v[8].xy, bits[8].z, v[8].w));
}

// Two triangles that share a diagonal.
vec2 nth_corner(int n) {
  int corner = n < 3 ? n : n - 2;
  return vec2(corner & 1, corner >> 1) * 2.0 - 1.0;
}

void aim_at_brush(Stroke stroke, Rectangle rectangle, vec2 corner) {
  vec2 atlas = vec2(kAtlasWidth, textureSize(brush_atlas, 0).y);
  vec2 first_texel = vec2(atlas_left(brush_halving(stroke)), brush_row(stroke) * kAtlasRow + kBrushGutter);
  float half_width = 0.5 * rectangle.texels.y / atlas.y;
  brush_middle = (first_texel + 0.5 * rectangle.texels) / atlas;
  brush_half_size = (0.5 * rectangle.texels + 0.5) / atlas;
  brush_bend = rectangle.bend * half_width;
  along_stroke = corner.x;
  across_stroke = (corner.y * rectangle.reach.y - 0.5 * rectangle.bend) * half_width;
#ifdef RESIZES
  first_texel.x = float(atlas_left(max(brush_halving(stroke) - 1, 0)));
  finer_brush = vec3((first_texel + rectangle.texels) / atlas, share_of_finer(stroke));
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

void hand_over_values(Stroke stroke) {
#if defined(CARRY)
  stroke_albedo = stroke.albedo;
  stroke_normal = stroke.normal;
  stroke_mist = stroke.mist;
#elif defined(MATTES) || defined(SHADOW)
  stroke_label = stroke.tag.label;
  stroke_shadow = stroke.tag.shadow;
#ifdef MATTES
  plate_share = share_before_cut(stroke.depth, stroke.depth);
#endif
#ifdef GLAZES
  opacity_on_body *= 1.0 - share_of_finer(stroke);
#endif
#elif defined(DEPTH)
  stroke_depth = stroke.depth;
#elif defined(MOTION)
  stroke_motion = vec4(stroke.to_next, stroke.to_previous);
#else
  first_color = stroke.color;
  streak_color = stroke.streak;
  axis_by_thickness = normalize(stroke.to_tip) * thickness_of(stroke.color);
#ifdef GLAZES
  const float kReliefOfGlaze = 0.45, kTintOfGlaze = 0.3;  // taste
  glaze = vec2(share_of_finer(stroke), kTintOfGlaze * signed_dice(stroke.identity, kMixingThrow).x);
  axis_by_thickness *= mix(1.0, kReliefOfGlaze, glaze.x);
#endif
#ifdef CLEARS
  clear_share = share_of_finer(stroke);
  axis_by_thickness *= 1.0 - clear_share;
#endif
#ifdef CUT
  plate_share = share_before_cut(stroke.tag.stand, stroke.depth);
#endif
#endif
}

void main() {
  Stroke stroke = nth_stroke(gl_VertexID / kStrokeVertices);
  Rectangle rectangle = rectangle_of(stroke);
  vec2 corner = nth_corner(gl_VertexID % kStrokeVertices);
  vec2 local = corner * rectangle.reach;
  vec2 offset = stroke.to_tip * local.x + left_of(normalize(stroke.to_tip)) * rectangle.half_breadth * local.y;

  float opacity = stroke.opacity * stroke.half_width / rectangle.half_breadth;
  opacity_on_body = coat.on_body * opacity;
  opacity_overhanging = coat.overhanging * stroke.overhang * opacity;
  bool in_coat = stroke.opacity > 0.0 && coat.on_body + coat.overhanging * stroke.overhang > 0.0;
#ifdef DEPTH
  in_coat = in_coat && may_overhang(stroke);
#endif
  gl_Position = in_coat ? clip_position(stroke.center + offset) : vec4(0.0, 0.0, 0.0, 1.0);

  // The grain lies square to the picture, like one canvas, yet travels with the stroke.
  vec2 grain = grain_start(stroke.identity);
  grain_point = grain + offset / (look.medium.grain_size * float(kGrainPeriod));
  float lift = floor(grain.x * look.strokes.ragged / view.pixel + 0.5);
  body_uv = uv_of_point(stroke.center + offset) - vec2(0.0, lift / view.pixels.y);
  hidden_ramp = stroke.hidden;
  overhang_ramp = stroke.overhanging;
#ifdef RESERVE
  int side = stroke.brush >> kSideShift;
  by_reserve = vec2(side != kWithinReserve, side != kOffReserve);
#endif
  aim_at_brush(stroke, rectangle, corner);
  hand_over_values(stroke);
}
