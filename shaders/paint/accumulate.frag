#version 450 core
#extension GL_GOOGLE_include_directive : require
// A weighted copy, for averaging scan orders and the pictures of an open shutter.
#include "shared/passes.h"

layout(std140) uniform AccumulateUniforms { AccumulateBlock accumulate; };
uniform sampler2D source;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 target;

void main() { target = textureLod(source, uv, 0.0) * accumulate.weight; }
