#version 450 core
#extension GL_GOOGLE_include_directive : require
// What a picture's strokes are painted over. The whole canvas is covered, and what is clear counts as backdrop.
#define LAYERS 2
#include "paint/medium.glsl"
#include "paint/pixels/screen.glsl"
#include "paint/relief.glsl"
#include "subjects/picture/picture.glsl"

uniform sampler2D picture_map;

void main() {
  vec4 own = textureLod(picture_map, picture_uv(pixel_middle()), 0.0);
  own.a = clamp(own.a, 0.0, 1.0);
  float range = range_of(own);
  vec3 paint =
      as_paint(mix(own.rgb / range, lifted(own.rgb / range), own.a / range)) * mix(range, own.a, look.medium.bare);
  paint = mix(mix(own.rgb, paint, picture.ground_as_paint), look.medium.paper * own.a, picture.ground_bare);
  put(0, vec4(clamp(paint, -kBrightestHalf, kBrightestHalf), 1.0));
  put(1, pack_relief(Relief(vec2(0.0), 1.0 - own.a, 1.0)));
}
