#version 450 core
#extension GL_GOOGLE_include_directive : require
// Gives each pixel one value.
#define LAYERS 1
#include "paint/pixels/screen.glsl"
#include "shared/passes.h"

layout(std140) uniform ClearUniforms { ClearBlock clear; };

void main() { put(0, clear.value); }
