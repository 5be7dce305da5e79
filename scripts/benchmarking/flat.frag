#version 450 core

layout(location = 0) out vec4 color;
layout(location = 1) out vec4 relief;

void main() { color = relief = vec4(0.1, 0.2, 0.3, 0.5); }
