// A drawing on the picture.
#ifndef PAINT_CARD_GLSL
#define PAINT_CARD_GLSL

#include "shared/passes.h"

layout(std140) uniform DrawingUniforms { DrawingBlock card; };
uniform sampler2D drawing;

vec4 drawn_at(vec2 point) {
  vec2 place = (point - card.low_corner) / (card.high_corner - card.low_corner);
  return texture(drawing, vec2(place.x, 1.0 - place.y)) * card.opacity;
}

#endif
