#version 450 core
// A stone's own motion, where the depth AOV is that stone's.
in float stone_depth;
flat in vec4 stone_motion;
uniform sampler2D depth_map;

layout(location = 0) out vec4 motion;

void main() {
  // Guard: two shaders need not round alike.
  if (abs(stone_depth - texelFetch(depth_map, ivec2(gl_FragCoord.xy), 0).x) > 1e-4 * stone_depth) discard;
  motion = stone_motion;
}
