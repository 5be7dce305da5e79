#version 450 core
#extension GL_GOOGLE_include_directive : require
// A grid over the picture. The sky's underpainting is smooth, so its corners shade it. Variant: ALOFT leaves a
// round world's rim to the pixels.
#include "paint/medium.glsl"
#include "subjects/sky/clouds.glsl"
#include "subjects/sky/rim_paint.glsl"

layout(std140) uniform BackdropUniforms { BackdropBlock grid; };

layout(location = 0) noperspective out vec3 backdrop;
layout(location = 1) out vec2 uv;

invariant gl_Position;

void main() {
  vec2 point = grid.corner + vec2(gl_VertexID >> 1, gl_InstanceID + (gl_VertexID & 1)) * grid.cell;
  gl_Position = clip_position(point);
  uv = uv_of_point(point);
  vec3 direction = ray_through(point);
  vec3 paint = as_paint(painted_sky(direction, backdrop_octaves(), backdrop_erosion()));
  backdrop = mix_paint(paint, look.medium.paper, bare_canvas(direction));
#ifdef ALOFT
  backdrop -= rim_paint(direction);
#endif
}
