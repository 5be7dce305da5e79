#ifndef PAINT_LOOK_GLSL
#define PAINT_LOOK_GLSL

#include "shared/look.h"

layout(std140) uniform LookUniforms { LookBlock look; };

// The light on what is being painted. It is the camera's, until a shader on a round world takes that of another place.
LightLook daylight = look.light;

#endif
