#ifndef UNIFORMS_GLSL
#define UNIFORMS_GLSL

#include "shared/blocks.h"

layout(std140, binding = kViewBlock) uniform ViewUniforms { ViewBlock view; };
layout(std140, binding = kLookBlock) uniform LookUniforms { LookBlock look; };
layout(std140, binding = kPassBlock) uniform PassUniforms { PassBlock pass; };

#endif
