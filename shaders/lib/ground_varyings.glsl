#ifndef GROUND_VARYINGS_GLSL
#define GROUND_VARYINGS_GLSL

// At the centroid, or a sliver at a ridge would extrapolate wildly.
layout(location = 0) centroid VARYING vec4 first_value;
// Mesa corrects perspective at the pixel's centre instead, which would let alpha dip. Dividing by this undoes that.
layout(location = 2) centroid VARYING float one;
#ifdef CARRY
layout(location = 1) centroid VARYING vec4 second_value;
#endif

#endif
