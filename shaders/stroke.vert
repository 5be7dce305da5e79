#version 450 core
#extension GL_GOOGLE_include_directive : require
// Spreads a placed stroke into a rectangle that faces the screen.
#include "lib/rectangle.glsl"
#include "lib/view.glsl"

// Textures, since GL promises a vertex shader no storage buffers.
layout(binding = kStrokeUnit) uniform samplerBuffer strokes;
layout(binding = kOrderUnit) uniform usamplerBuffer order;

#define VARYING out
#include "lib/stroke_varyings.glsl"

invariant gl_Position;

Stroke nth_stroke(int n) {
  int first = int(texelFetch(order, n).x) * kStrokeVectors;
  return Stroke(texelFetch(strokes, first), texelFetch(strokes, first + 1), texelFetch(strokes, first + 2),
                texelFetch(strokes, first + 3), texelFetch(strokes, first + 4), texelFetch(strokes, first + 5),
                texelFetch(strokes, first + 6));
}

// Two triangles that share a diagonal.
vec2 nth_corner(int n) {
  int corner = n < 3 ? n : n - 2;
  return vec2(corner & 1, corner >> 1) * 2.0 - 1.0;
}

void main() {
  Stroke stroke = nth_stroke(gl_VertexID / kStrokeVertices);
  Rectangle rectangle = rectangle_of(stroke);
  int level = int(stroke.streak.w);
  vec2 atlas = vec2(kAtlasWidth, textureSize(brush_atlas, 0).y);
  vec2 middle = vec2(2 * (kBrushLength - (kBrushLength >> level)) + (2 * level + 1) * kBrushGutter,
                     int(stroke.color.w) * kAtlasRow + kBrushGutter) +
                0.5 * rectangle.texels;

  vec2 corner = nth_corner(gl_VertexID % kStrokeVertices);
  vec2 along = normalize(stroke.frame.zw);
  vec2 local = corner * rectangle.reach;
  vec2 offset = stroke.frame.zw * local.x + vec2(-along.y, along.x) * rectangle.half_breadth * local.y;
  vec2 weights = vec2(pass.on_ground, pass.overhanging * stroke.shape.w) * stroke.shape.z * stroke.shape.x /
                 rectangle.half_breadth;
  gl_Position = weights == vec2(0.0) ? vec4(0.0, 0.0, 0.0, 1.0) : clip_position(stroke.frame.xy + offset);

  // The grain lies square to the picture, like one canvas, yet travels with the stroke.
  vec2 grain_point =
      vec2(fract(stroke.color.w), fract(stroke.streak.w)) + offset / (look.medium.grain_size * float(kGrainPeriod));
  float half_width = 0.5 * rectangle.texels.y / atlas.y;
  brush_point = vec4(corner.x, (local.y - 0.5 * rectangle.bend) * half_width, grain_point);
  brush_shape = vec4(middle, 0.5 * rectangle.texels + 0.5) / atlas.xyxy;
  // Lights are laid on thickly and darks thinly, and the sky is thinner than the land.
  float thickness = mix(0.6, 1.15, min(sqrt(stroke.color.g), 1.0));
#ifdef SKY
  thickness = mix(0.35, 0.85, smoothstep(0.55, 0.9, stroke.color.r));
#endif
  bend_and_axis = vec4(rectangle.bend * half_width, 0.0, along * thickness);
  depth_limits = stroke.limits;
  float lift = floor(fract(stroke.color.w) * look.strokes.ragged / view.camera.pixel + 0.5);
  ground_uv = uv_of_point(stroke.frame.xy + offset) - vec2(0.0, lift / view.pixels.y);
#if defined(CARRY)
  paint = vec4(stroke.albedo.rgb, weights.x);
  second_paint = vec4(stroke.normal.xyz, weights.y);
  bend_and_axis.y = stroke.normal.w;
#else
  paint = vec4(stroke.color.rgb, weights.x);
  second_paint = vec4(stroke.streak.rgb, weights.y);
#if defined(CUT)
  // A stroke changes plates over a few of its own lengths.
  float band = 0.01 * span_at(stroke.albedo.w);
  bend_and_axis.y = 1.0 - smoothstep(-band, band, stroke.albedo.w - pass.cut_depth);
#else
  bend_and_axis.y = stroke.albedo.w;
#endif
#endif
}
