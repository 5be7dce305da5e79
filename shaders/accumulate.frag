#version 450 core
#extension GL_GOOGLE_include_directive : require
// A weighted copy, for averaging scan orders and the pictures of an open shutter.
#include "lib/uniforms.glsl"

layout(binding = kInputUnit) uniform sampler2D source;
layout(location = 0) out vec4 target;

void main() { target = texelFetch(source, ivec2(gl_FragCoord.xy), 0) * pass.weight; }
