#version 450 core
#extension GL_GOOGLE_include_directive : require
// Spreads a placed stroke into a rectangle that faces the screen.
#include "lib/view.glsl"

layout(location = 0) in vec4 frame;
layout(location = 1) in vec4 shape;
layout(location = 2) in vec4 limits;
layout(location = 3) in vec4 color;
layout(location = 4) in vec4 streak;
layout(location = 5) in vec4 normal;
layout(location = 6) in vec4 albedo;

#define VARYING out
#include "lib/stroke_varyings.glsl"

void main() {
  int level = int(streak.w);
  vec2 texels = vec2(kBrushLength >> level, kBrushWidth >> level);
  vec2 atlas = vec2(kAtlasWidth, textureSize(brush_atlas, 0).y);
  vec2 middle = vec2(2 * (kBrushLength - (kBrushLength >> level)) + (2 * level + 1) * kBrushGutter,
                     int(color.w) * kAtlasRow + kBrushGutter) +
                0.5 * texels;

  // Half a texel past the brush, its filtered edge has faded to nothing.
  vec2 rim = 1.0 + 1.0 / texels;
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  vec2 along = normalize(frame.zw);
  // A stroke thinner than a pixel grows fainter, not narrower, or it would break into dashes.
  float half_breadth = max(shape.x, 0.7 * view.camera.pixel);
  float bend = shape.y * shape.x / half_breadth;
  vec2 local = corner * vec2(rim.x, rim.y + 0.5 * abs(bend));
  vec2 offset = frame.zw * local.x + vec2(-along.y, along.x) * half_breadth * local.y;
  vec2 weights = vec2(pass.on_ground, pass.overhanging * shape.w) * shape.z * shape.x / half_breadth;
  gl_Position =
      weights == vec2(0.0) ? vec4(2.0, 2.0, 0.0, 1.0) : vec4((frame.xy + offset) / view.half_extent, 0.0, 1.0);

  // The grain lies square to the picture, like one canvas, yet travels with the stroke.
  vec2 grain_point = vec2(fract(color.w), fract(streak.w)) + offset / (look.medium.grain_size * float(kGrainPeriod));
  float half_width = 0.5 * texels.y / atlas.y;
  brush_point = vec4(corner.x, (local.y - 0.5 * bend) * half_width, grain_point);
  brush_shape = vec4(middle, 0.5 * texels * rim) / atlas.xyxy;
  // Lights are laid on thickly and darks thinly, and the sky is thinner than the land.
  float thickness = mix(0.6, 1.15, min(sqrt(color.g), 1.0));
#ifdef SKY
  thickness = mix(0.35, 0.85, smoothstep(0.55, 0.9, color.r));
#endif
  bend_and_axis = vec4(bend * half_width, 0.0, along * thickness);
  depth_limits = limits;
  float lift = floor(fract(color.w) * look.strokes.ragged / view.camera.pixel + 0.5);
  ground_uv = 0.5 + 0.5 * gl_Position.xy - vec2(0.0, lift / view.pixels.y);
#if defined(CARRY)
  paint = vec4(albedo.rgb, weights.x);
  second_paint = vec4(normal.xyz, weights.y);
  bend_and_axis.y = normal.w;
#else
  paint = vec4(color.rgb, weights.x);
  second_paint = vec4(streak.rgb, weights.y);
#if defined(CUT)
  // A stroke changes plates over a few of its own lengths.
  float band = 0.01 * span_at(albedo.w);
  bend_and_axis.y = 1.0 - smoothstep(-band, band, albedo.w - pass.cut_depth);
#else
  bend_and_axis.y = albedo.w;
#endif
#endif
}
