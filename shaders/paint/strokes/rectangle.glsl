// The rectangle that is drawn for a stroke.
#ifndef PAINT_STROKES_RECTANGLE_GLSL
#define PAINT_STROKES_RECTANGLE_GLSL

#include "paint/depth_code.glsl"
#include "paint/look.glsl"
#include "shared/brush.h"

struct Rectangle {
  // Of its brush, at its halving.
  vec2 texels;
  float half_breadth;
  float bend;
  // From its middle to a corner, in half lengths and half breadths.
  vec2 reach;
};

int brush_row(Stroke stroke) { return bitfieldExtract(stroke.brush, kHalvingBits, kRowBits); }
float share_of_finer(Stroke stroke) {
  return float(bitfieldExtract(uint(stroke.brush), kHalvingBits + kRowBits, 8)) / 255.0;
}
int brush_halving(Stroke stroke) { return stroke.brush & ((1 << kHalvingBits) - 1); }

Rectangle rectangle_of(Stroke stroke) {
  // Guard, in pixels: a thinner stroke grows fainter, not narrower, or it would break into dashes.
  const float kLeastHalfBreadth = 0.7;
  Rectangle rectangle;
  rectangle.texels = vec2(ivec2(kBrushLength, kBrushWidth) >> brush_halving(stroke));
  rectangle.half_breadth = max(stroke.half_width, kLeastHalfBreadth * view.pixel);
  rectangle.bend = stroke.bend * stroke.half_width / rectangle.half_breadth;
  // Half a texel past the brush, its filtered edge has faded to nothing.
  rectangle.reach = 1.0 + 1.0 / rectangle.texels + vec2(0.0, 0.5 * abs(rectangle.bend));
  return rectangle;
}

// Half the size of the upright rectangle around it.
vec2 half_bounds(Stroke stroke) {
  Rectangle rectangle = rectangle_of(stroke);
  vec2 across = normalize(stroke.to_tip.yx) * rectangle.half_breadth;
  return abs(stroke.to_tip) * rectangle.reach.x + abs(across) * rectangle.reach.y;
}

// False only if no fragment of it does.
bool may_overhang(Stroke stroke) {
  // A fragment looks up the depth below itself, by `ragged` rounded to a pixel.
  vec2 lower = vec2(0.0, look.strokes.ragged + view.pixel);
  DepthTile under = tiles_under(stroke.center - half_bounds(stroke) - lower, stroke.center + half_bounds(stroke));
  return under.farthest > start_of(stroke.overhanging);
}

#endif
