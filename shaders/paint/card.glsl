// A drawing on the picture.
#ifndef PAINT_CARD_GLSL
#define PAINT_CARD_GLSL

#include "shared/passes.h"

layout(std140) uniform DrawingUniforms { DrawingBlock card; };
uniform sampler2D drawing;

vec4 drawn_at(vec2 point) {
  vec2 place = (point - card.low_corner) / (card.high_corner - card.low_corner);
  place.y = 1.0 - place.y;
  // One tap of the pyramid is up to twice as wide as a pixel. Four from a finer level, on a turned grid, fill just
  // that.
  vec2 pixel = vec2(dFdx(place.x), dFdy(place.y));
  float finer = card.sharpness * clamp(log2(abs(pixel.y) * float(textureSize(drawing, 0).y)), 0.0, 1.0);
  vec2 across = vec2(0.375, 0.125) * pixel * finer, along = vec2(-0.125, 0.375) * pixel * finer;
  float bias = -1.25 * finer;
  return 0.25 * card.opacity *
         ((texture(drawing, place + across, bias) + texture(drawing, place - across, bias)) +
          (texture(drawing, place + along, bias) + texture(drawing, place - along, bias)));
}

#endif
