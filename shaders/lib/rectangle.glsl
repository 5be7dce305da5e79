// The rectangle that is drawn for a placed stroke.
#ifndef RECTANGLE_GLSL
#define RECTANGLE_GLSL

#include "lib/uniforms.glsl"

struct Rectangle {
  // Of its brush, at its level of the atlas.
  vec2 texels;
  float half_breadth;
  float bend;
  // From its middle to a corner, in half lengths and half breadths.
  vec2 reach;
};

Rectangle rectangle_of(Stroke stroke) {
  Rectangle rectangle;
  rectangle.texels = vec2(ivec2(kBrushLength, kBrushWidth) >> int(stroke.streak.w));
  // A stroke thinner than a pixel grows fainter, not narrower, or it would break into dashes.
  rectangle.half_breadth = max(stroke.shape.x, 0.7 * view.camera.pixel);
  rectangle.bend = stroke.shape.y * stroke.shape.x / rectangle.half_breadth;
  // Half a texel past the brush, its filtered edge has faded to nothing.
  rectangle.reach = 1.0 + 1.0 / rectangle.texels + vec2(0.0, 0.5 * abs(rectangle.bend));
  return rectangle;
}

#endif
