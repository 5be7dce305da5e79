// How many layers each variant of dab.glsl writes.
#ifndef PAINT_STROKES_LAYERS_GLSL
#define PAINT_STROKES_LAYERS_GLSL

#include "shared/tags.h"

#if defined(DEPTH) || defined(MOTION) || defined(ERASE) || defined(SHADOW)
#define LAYERS 1
#elif defined(MATTES)
#define LAYERS kMatteSheets
#elif defined(CARRY)
#define LAYERS 3
#elif defined(CUT)
#define LAYERS 1
#define HOLDS_OUT
#else
#define LAYERS 2
#endif

#endif
