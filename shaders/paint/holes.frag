#version 450 core
#extension GL_GOOGLE_include_directive : require
// Takes the holes out of a picture's alpha, when it is added. They were painted black, but a medium may have lightened
// that. So the variant LIMIT, of which the least is kept, leaves no colour in them.
uniform sampler2D hole_map;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 color;

void main() {
  float hole = textureLod(hole_map, uv, 0.0).a;
#ifdef LIMIT
  color = vec4((1.0 - hole) / max(hole * hole, 1e-4));
#else
  color = vec4(0.0, 0.0, 0.0, -hole);
#endif
}
