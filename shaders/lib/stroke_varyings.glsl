#ifndef STROKE_VARYINGS_GLSL
#define STROKE_VARYINGS_GLSL

// Coverage, then tone and the two slopes of the paint, each premultiplied by coverage and stored about 128.
layout(binding = kBrushUnit) uniform sampler2D brush_atlas;

// Along the stroke from -1 to 1, across it in atlas units, and the point of the grain.
layout(location = 0) noperspective VARYING vec4 brush_point;
// The brush's middle and half size in the atlas.
layout(location = 1) flat VARYING vec4 brush_shape;
// The bend; the mist, depth or share of the plate, by variant; and the stroke's direction times its thickness.
layout(location = 2) flat VARYING vec4 bend_and_axis;
layout(location = 3) flat VARYING vec4 depth_limits;
// With the opacity on the ground, and the opacity where it overhangs.
layout(location = 4) flat VARYING vec4 paint;
layout(location = 5) flat VARYING vec4 second_paint;
// Where it looks up the ground's depth: a few whole pixels lower, so that each stroke ends at its own outline.
layout(location = 6) noperspective VARYING vec2 ground_uv;

#endif
