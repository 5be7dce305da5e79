#ifndef PAINT_LOOK_GLSL
#define PAINT_LOOK_GLSL

#include "shared/look.h"

layout(std140) uniform LookUniforms { LookBlock look; };

#endif
