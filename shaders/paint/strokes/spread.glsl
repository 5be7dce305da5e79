// What a stroke hands to its pixels. Variants as in dab.glsl.
#ifndef PAINT_STROKES_SPREAD_GLSL
#define PAINT_STROKES_SPREAD_GLSL

// Coverage, then tone and the two slopes of the paint, each premultiplied by coverage and stored about kMiddleByte.
uniform sampler2D brush_atlas;

// The same all over the stroke.
struct Spread {
  vec2 brush_middle;
  vec2 brush_half_size;
  vec2 hidden_ramp;
  vec2 overhang_ramp;
  float opacity_on_body;
  float opacity_overhanging;
  float brush_bend;
#ifdef CLEARS
  float clear_share;
#endif
#ifdef GLAZES
  // How far it is a glaze, and how much of its second colour that has all over.
  vec2 glaze;
#endif
#ifdef RESERVE
  // Its weight off the reserve, and on it.
  vec2 by_reserve;
#endif
#ifdef RESIZES
  // The middle of the next finer halving, and its share.
  vec3 finer_brush;
#endif
#if defined(CUT) || defined(MATTES)
  float plate_share;
#endif

#if defined(CARRY)
  vec3 albedo;
  float mist;
  vec3 normal;
#elif defined(MATTES) || defined(SHADOW)
  uint label;
  float shadow;
#elif defined(DEPTH)
  float depth;
#elif defined(MOTION)
  vec4 motion;
#else
  vec2 axis_by_thickness;
  vec3 first_color;
  vec3 streak_color;
#endif
};

// A place in it. All changes evenly over its rectangle.
struct Within {
  float along;   // from -1 to 1
  float across;  // in the atlas, from the brush's middle
  // Where it looks up the bodies' depth: a few whole pixels lower, so that each stroke ends at its own outline.
  vec2 body_uv;
#ifdef GRAIN
  vec2 grain_point;
#endif
};

#endif
