#version 450 core
#extension GL_GOOGLE_include_directive : require
// Paints one fragment of a stroke. Variants: SKY paints the sky; CUT holds out what lies past a depth;
// CARRY writes the AOVs that strokes carry; DEPTH writes the depth of overhanging paint; GRAIN adds the tooth.
#include "lib/depth_code.glsl"

#define VARYING in
#include "lib/stroke_varyings.glsl"

layout(binding = kGrainUnit) uniform sampler2D grain_map;

layout(location = 0) out vec4 first_target;
#if defined(CUT)
layout(location = 0, index = 1) out vec4 held_out;
#elif !defined(DEPTH)
layout(location = 1) out vec4 second_target;
#endif
#ifdef CARRY
layout(location = 2) out vec4 third_target;
#endif

const float kMiddle = 128.0 / 255.0;

void main() {
  float weight = paint.a;
#ifndef SKY
  // Each fragment is hidden, on the ground or overhanging, or softly between two of these.
  vec3 depths = depths_at(ground_uv);
  float overhanging = share_past(depths, depth_limits.zw);
  weight = (share_past(depths, depth_limits.xy) - overhanging) * paint.a + overhanging * second_paint.a;
#endif

  float across = clamp(brush_point.y + bend_and_axis.x * brush_point.x * brush_point.x, -brush_shape.w, brush_shape.w);
  vec4 brush = texture(brush_atlas, brush_shape.xy + vec2(brush_point.x * brush_shape.z, across));
  float tone = (brush.y - kMiddle) * 4.0;
  vec2 slope = (brush.zw - kMiddle) * 4.0;
  slope = slope.x * bend_and_axis.zw + slope.y * vec2(-bend_and_axis.w, bend_and_axis.z);
#ifdef GRAIN
  vec3 grain = texture(grain_map, brush_point.zw).xyz - kMiddle;
  // Thin paint catches only on the peaks of the tooth, and pigment settles in its pits.
  weight *= max(1.0 + 4.0 * look.medium.grain_amount * grain.x * (1.0 - brush.x), 0.0);
  weight = min(weight, 1.0 / max(brush.x, 1e-3));
  tone -= 2.0 * look.medium.granulation * grain.x * brush.x;
  slope += 2.0 * look.medium.grain_amount * grain.yz * brush.x;
#endif
  float alpha = brush.x * weight;

#if defined(DEPTH)
  vec3 here = depths_at(gl_FragCoord.xy / view.pixels);
  bool empty = here.y > kEmptyCode - 5000.0;
  if (share_past(here, depth_limits.zw) < 0.25 || alpha < (empty ? least_paint_with_depth() : 0.5)) discard;
  first_target = vec4(bend_and_axis.y);
#elif defined(CARRY)
  first_target = vec4(paint.rgb, 1.0) * alpha;
  second_target = vec4(second_paint.xyz, 1.0) * alpha;
  third_target = vec4(bend_and_axis.y, 0.0, 0.0, 1.0) * alpha;
#else
  vec3 color = max(paint.rgb * brush.x + second_paint.rgb * tone, 0.0) * weight;
#if defined(CUT)
  first_target = vec4(color, alpha) * bend_and_axis.y;
  held_out = vec4(alpha);
#elif defined(SKY)
  first_target = vec4(color, alpha);
  second_target = vec4(slope * weight, alpha, alpha);
#else
  first_target = vec4(color, alpha);
  second_target = vec4(slope * weight, 0.0, alpha);
#endif
#endif
}
