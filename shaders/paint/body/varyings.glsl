// What a body's vertices hand to its fragments. Colours are square roots, premultiplied. All is read at the centroid,
// or a sliver at a ridge would extrapolate wildly.
#ifndef PAINT_BODY_VARYINGS_GLSL
#define PAINT_BODY_VARYINGS_GLSL

#include "paint/body/tagging.glsl"

#ifdef BEYOND
flat VARYING float body_share;
#endif
#if defined(TAGS)
flat VARYING vec2 body_tag;
#elif defined(DEPTH)
centroid VARYING float body_depth;
centroid VARYING float body_solidity;
#else
// The underpainting.
centroid VARYING vec4 body_color;
// Mesa corrects perspective at the pixel's centre instead, which would let alpha dip. Dividing by this undoes that.
centroid VARYING float one;
#ifdef RESERVE
centroid VARYING float body_reserved;
#endif
#ifdef CARRY
centroid VARYING vec3 body_albedo;
// All from 0 to 1, and not premultiplied.
centroid VARYING vec4 body_normal_and_mist;
#endif
#endif

#endif
