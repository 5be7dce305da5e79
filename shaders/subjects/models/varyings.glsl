// What a model's vertices hand to its fragments.
#ifndef MODELS_VARYINGS_GLSL
#define MODELS_VARYINGS_GLSL

#include "paint/body/tagging.glsl"

#if !defined(CASTING) && !defined(TAGS) && !defined(DEPTH) && !defined(HOLES) && !defined(MOTION)
#define PAINTED
// Square roots of its paint as it is from afar, where the texture is white and where it is black.
centroid VARYING vec3 far_paint;
#ifdef TEXTURED
centroid VARYING vec3 far_darks;
#endif
#endif
centroid VARYING vec3 corner_position;
centroid VARYING vec3 at_rest;
centroid VARYING vec4 corner_color;
centroid VARYING vec3 corner_normal;
centroid VARYING vec2 corner_uv;
// Not at the centroid, whose derivatives are wrong along a triangle's sides.
VARYING vec2 even_uv;
VARYING vec3 even_position;
flat VARYING int copy;
#ifdef LABELS
flat VARYING uint material;
#endif
#ifdef MOTION
VARYING vec3 to_next;
VARYING vec3 to_previous;
#endif

#endif
