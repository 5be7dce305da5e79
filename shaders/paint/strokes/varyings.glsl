// What a stroke's corners hand to its fragments.
// Coverage, then tone and the two slopes of the paint, each premultiplied by coverage and stored about kMiddleByte.
#ifndef PAINT_STROKES_VARYINGS_GLSL
#define PAINT_STROKES_VARYINGS_GLSL

uniform sampler2D brush_atlas;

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

#if defined(CARRY)
flat VARYING vec3 stroke_albedo;
flat VARYING vec3 stroke_normal;
flat VARYING float stroke_mist;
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
