#version 450 core
#extension GL_GOOGLE_include_directive : require
// A weighted copy, for averaging scan orders and the pictures of an open shutter.
#define LAYERS 1
#include "paint/pixels/screen.glsl"
#include "shared/passes.h"

layout(std140) uniform AccumulateUniforms { AccumulateBlock accumulate; };
uniform sampler2D source;

void main() { put(0, textureLod(source, pixel_uv(), 0.0) * accumulate.weight); }
