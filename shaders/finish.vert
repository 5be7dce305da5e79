#version 450 core
#extension GL_GOOGLE_include_directive : require
// A grid over the picture; pass.rectangle is its corner and its cell. The sky's underpainting is smooth, so its corners
// shade it.
#include "lib/medium.glsl"
#include "lib/sky.glsl"

layout(location = 0) noperspective out vec3 backdrop;
layout(location = 1) out vec2 uv;

invariant gl_Position;

void main() {
  vec2 point = pass.rectangle.xy + vec2(gl_VertexID >> 1, gl_InstanceID + (gl_VertexID & 1)) * pass.rectangle.zw;
  gl_Position = clip_position(point);
  uv = uv_of_point(point);
  vec3 direction = sky_ray(point);
  backdrop = mix_paint(as_paint(painted_sky(direction, backdrop_octaves(), backdrop_erosion())), look.medium.paper,
                       bare_canvas(direction));
}
