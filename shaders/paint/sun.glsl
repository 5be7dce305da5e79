// The one term by which every subject shades every other. This is its form where nothing casts a shadow. For each shot,
// src/paint/shadows.cpp writes it anew from the subjects that do.
#ifndef PAINT_SUN_GLSL
#define PAINT_SUN_GLSL

#include "paint/nightfall.glsl"

// The share of the sun that is in sight. A shadow that writes to a buffer is for compute shaders alone. The position
// must lie in the bounds of the subject that asks. A shader that defines WITHOUT_ and the name of a subject's function
// leaves that subject's shadow out.
float sun_visibility(vec3 position) { return above_nightfall(position); }

#endif
