#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sketches each stroke of the sun, the moon and the stars.
#include "paint/air.glsl"
#include "paint/strokes/sketch.glsl"
#include "paint/strokes/store.glsl"
#include "shared/sky.h"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform SkyLightsUniforms { SkyLightsBlock all_lights; };
layout(std430) readonly buffer SkyLightStorage { SkyLight lights[]; };

void main() {
  const float kVariety = 0.25, kStreaks = 0.3;  // taste
  const float kLeastSize = 1e-5;                // guard: a new moon's strokes still need a direction
  uint index = gl_GlobalInvocationID.x;
  if (index >= uint(all_lights.count)) return;
  SkyLight light = lights[index];
  Sketch sketch =
      plain_sketch(scramble(light.identity), Seen(project_direction(view.camera, light.direction), kEmptyDepth));
  sketch.direction = way_on_picture(light.direction, light.along);
  sketch.scale = max(light.half_size, kLeastSize) / nominal_size(sketch.identity, all_lights.handling);
  sketch.steadiness = 1.0;
  // The strokes of a disc overlap, and would show as a grid if they were thin. So it first takes the sky's colour.
  float strength = light.opacity * smoothstep(0.0, light.setting, above_horizon(light.direction)) *
                   (1.0 - fog_at(light.direction * kSkyMetres));
  sketch.color = mix_paint(open_sky(light.direction), light.color, strength);
  sketch.variety = kVariety * strength;

  Stroke stroke = load_brush(sketch, all_lights.layer, all_lights.handling);
  stroke.streak *= kStreaks * strength;
  stroke.opacity *= smoothstep(0.0, 0.15, strength);
  blend_halvings(stroke);
  store(index, stroke);
}
