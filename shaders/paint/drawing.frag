#version 450 core
#extension GL_GOOGLE_include_directive : require
// Slips a drawing between the paint that is nearer than it and all the rest. Variant: CARD stands it in the world.
#include "paint/air.glsl"
#include "shared/passes.h"

layout(std140) uniform DrawingUniforms { DrawingBlock card; };
uniform sampler2D drawing;
#ifdef CARD
// The nearer paint's part of the picture.
uniform sampler2D nearer;
#endif

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 added;
layout(location = 0, index = 1) out vec4 covered;

vec4 hazed(vec4 color, vec3 position) {
  const float kFaintestGlaze = 1e-6;  // guard: light with no alpha is hazed as this would be
  float cover = max(color.a, kFaintestGlaze);
  if (color != vec4(0.0)) color.rgb = through_air(color.rgb / cover, position, mist_at(position)) * cover;
  return color;
}

void main() {
  vec2 point = point_of_pixel(gl_FragCoord.xy);
  vec2 place = (point - card.low_corner) / (card.high_corner - card.low_corner);
  vec4 color = texture(drawing, vec2(place.x, 1.0 - place.y)) * card.opacity;
  vec4 front = vec4(0.0);
#ifdef CARD
  front = textureLod(nearer, uv, 0.0);
  color = hazed(color, unproject(point, card.depth));
#endif
  added = color * (1.0 - front.a) + front * color.a;
  covered = vec4(color.a);
}
