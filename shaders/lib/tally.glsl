#ifndef TALLY_GLSL
#define TALLY_GLSL

#include "shared/blocks.h"

layout(std430, binding = kTallyBuffer) buffer TallyStorage { Tally tally; };

#endif
