// An InkSegment, with its ends and half widths in pixels.
#ifndef PAINT_INK_VARYINGS_GLSL
#define PAINT_INK_VARYINGS_GLSL

flat VARYING vec2 from_pixel;
flat VARYING vec2 to_pixel;
flat VARYING vec2 half_widths;
flat VARYING vec2 depths;
flat VARYING vec2 slack;
flat VARYING vec2 opacities;
flat VARYING vec2 stand;

#endif
