#version 450 core
#extension GL_GOOGLE_include_directive : require
// The sky's underpainting. It is smooth, so it is shaded only at the corners of a grid over the picture. Variant: ALOFT
// leaves a round world's rim to the pixels.
#include "paint/items.glsl"
#include "paint/medium.glsl"
#include "subjects/sky/clouds.glsl"
#include "subjects/sky/rim_paint.glsl"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform BackdropUniforms { BackdropBlock grid; };
layout(rgba32f) writeonly uniform image2D new_backdrop;

void main() {
  ivec2 corners = imageSize(new_backdrop), corner = ivec2(item_among(uint(corners.x)), gl_GlobalInvocationID.y);
  vec2 point = vec2(corner - corners / 2) * grid.cell;
  vec3 direction = ray_through(point);
  vec3 paint = as_paint(painted_sky(direction, backdrop_octaves(), backdrop_erosion()));
  vec3 backdrop = mix_paint(paint, look.medium.paper, bare_canvas(direction));
#ifdef ALOFT
  backdrop -= rim_paint(direction);
#endif
  if (is_own_item(uint(corner.x))) imageStore(new_backdrop, corner, vec4(backdrop, 1.0));
}
