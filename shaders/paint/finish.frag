#version 450 core
#extension GL_GOOGLE_include_directive : require
// Finishes a plate, or a picture that has no backdrop.
#include "paint/finish.glsl"

void main() { put(0, inked(under_lamp(paint_here()))); }
