// What a stroke's corners hand to its fragments.
// Coverage, then tone and the two slopes of the paint, each premultiplied by coverage and stored about kMiddleByte.
#ifndef PAINT_STROKES_VARYINGS_GLSL
#define PAINT_STROKES_VARYINGS_GLSL

uniform sampler2D brush_atlas;

// Packed by hand: with the linker's own packing, llvmpipe takes a third longer over a backdrop.
layout(location = 5, component = 0) noperspective VARYING float along_stroke;   // from -1 to 1
layout(location = 5, component = 1) noperspective VARYING float across_stroke;  // in the atlas, from the brush's middle
// Where it looks up the bodies' depth: a few whole pixels lower, so that each stroke ends at its own outline.
layout(location = 5, component = 2) noperspective VARYING vec2 body_uv;
layout(location = 0, component = 0) flat VARYING vec2 brush_middle;
layout(location = 0, component = 2) flat VARYING vec2 brush_half_size;
layout(location = 2, component = 0) flat VARYING vec2 hidden_ramp;
layout(location = 2, component = 2) flat VARYING vec2 overhang_ramp;
layout(location = 3, component = 3) flat VARYING float opacity_on_body;
layout(location = 4, component = 3) flat VARYING float opacity_overhanging;
layout(location = 1, component = 0) flat VARYING float brush_bend;
layout(location = 6, component = 0) noperspective VARYING vec2 grain_point;
#ifdef RESIZES
// The middle of the next finer halving, and its share.
layout(location = 8, component = 0) flat VARYING vec3 finer_brush;
#endif
#ifdef GLAZES
// How far it is a glaze, and how much of its second colour that has all over.
layout(location = 8, component = 0) flat VARYING vec2 glaze;
#endif
#ifdef CLEARS
layout(location = 8, component = 0) flat VARYING float clear_share;
#endif
#ifdef RESERVE
// Its weight off the reserve, and on it.
layout(location = 9, component = 0) flat VARYING vec2 by_reserve;
#endif

#if defined(CARRY)
layout(location = 3, component = 0) flat VARYING vec3 stroke_albedo;
layout(location = 4, component = 0) flat VARYING vec3 stroke_normal;
layout(location = 1, component = 1) flat VARYING float stroke_mist;
#elif defined(MATTES) || defined(SHADOW)
layout(location = 7, component = 0) flat VARYING uint stroke_label;
layout(location = 1, component = 1) flat VARYING float plate_share;
layout(location = 1, component = 2) flat VARYING float stroke_shadow;
#elif defined(DEPTH)
layout(location = 1, component = 1) flat VARYING float stroke_depth;
#elif defined(MOTION)
layout(location = 7, component = 0) flat VARYING vec4 stroke_motion;
#else
layout(location = 3, component = 0) flat VARYING vec3 first_color;
layout(location = 4, component = 0) flat VARYING vec3 streak_color;
layout(location = 1, component = 1) flat VARYING float plate_share;
layout(location = 1, component = 2) flat VARYING vec2 axis_by_thickness;
#endif

#endif
