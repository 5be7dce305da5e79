// What a stroke's corners hand to its fragments.
// Coverage, then tone and the two slopes of the paint, each premultiplied by coverage and stored about kMiddleByte.
#ifndef PAINT_STROKES_VARYINGS_GLSL
#define PAINT_STROKES_VARYINGS_GLSL

uniform sampler2D brush_atlas;

// The linker packs them: NVIDIA's refuses two that share a location, which scripts/lint checks.
noperspective VARYING float along_stroke;   // from -1 to 1
noperspective VARYING float across_stroke;  // in the atlas, from the brush's middle
// Where it looks up the bodies' depth: a few whole pixels lower, so that each stroke ends at its own outline.
noperspective VARYING vec2 body_uv;
flat VARYING vec2 brush_middle;
flat VARYING vec2 brush_half_size;
flat VARYING vec2 hidden_ramp;
flat VARYING vec2 overhang_ramp;
flat VARYING float opacity_on_body;
flat VARYING float opacity_overhanging;
flat VARYING float brush_bend;
noperspective VARYING vec2 grain_point;
#ifdef RESIZES
// The middle of the next finer halving, and its share.
flat VARYING vec3 finer_brush;
#endif
#ifdef GLAZES
// How far it is a glaze, and how much of its second colour that has all over.
flat VARYING vec2 glaze;
#endif
#ifdef CLEARS
flat VARYING float clear_share;
#endif
#ifdef RESERVE
// Its weight off the reserve, and on it.
flat VARYING vec2 by_reserve;
#endif

#if defined(CARRY)
flat VARYING vec3 stroke_albedo;
flat VARYING vec3 stroke_normal;
flat VARYING float stroke_mist;
#elif defined(MATTES) || defined(SHADOW)
flat VARYING uint stroke_label;
flat VARYING float plate_share;
flat VARYING float stroke_shadow;
#elif defined(DEPTH)
flat VARYING float stroke_depth;
#elif defined(MOTION)
flat VARYING vec4 stroke_motion;
#else
flat VARYING vec3 first_color;
flat VARYING vec3 streak_color;
flat VARYING float plate_share;
flat VARYING vec2 axis_by_thickness;
#endif

#endif
