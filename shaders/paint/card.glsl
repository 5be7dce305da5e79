// A drawing on the picture.
#ifndef PAINT_CARD_GLSL
#define PAINT_CARD_GLSL

#include "paint/view.glsl"
#include "shared/passes.h"

layout(std140) uniform DrawingUniforms { DrawingBlock card; };
uniform sampler2D drawing;

vec4 drawn_at(vec2 point) {
  vec2 place = (point - card.low_corner) / (card.high_corner - card.low_corner);
  place.y = 1.0 - place.y;
  // One tap of the pyramid is up to twice as wide as a pixel. Four from a finer level, on a turned grid, fill just
  // that.
  vec2 pixel = view.pixel / abs(card.high_corner - card.low_corner), texels = pixel * vec2(textureSize(drawing, 0));
  float level = log2(max(max(texels.x, texels.y), 1.0)), finer = card.sharpness * min(level, 1.0);
  vec2 across = vec2(0.375, 0.125) * pixel * finer, along = vec2(-0.125, 0.375) * pixel * finer;
  level -= 1.25 * finer;
  return 0.25 * card.opacity *
         ((textureLod(drawing, place + across, level) + textureLod(drawing, place - across, level)) +
          (textureLod(drawing, place + along, level) + textureLod(drawing, place - along, level)));
}

#endif
