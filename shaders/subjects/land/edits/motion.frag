#version 450 core
#extension GL_GOOGLE_include_directive : require
// The ground's own motion, where the depth AOV is the ground's. It is linked with ground.vert as for DEPTH.
#include "subjects/land/edits/rise.glsl"

centroid in float body_depth;
uniform sampler2D depth_map;

layout(location = 0) out vec4 motion;

void main() {
  // Guard: two variants of a shader need not round alike.
  if (abs(body_depth - texelFetch(depth_map, ivec2(gl_FragCoord.xy), 0).x) > 1e-4 * body_depth) discard;
  vec3 position = unproject(point_of_pixel(gl_FragCoord.xy), body_depth);
  vec2 rise = rise_at(find_spot(position));
  if (block_missing) discard;
  motion =
      vec4(point_seen_by(view.next, position + up_at(position) * rise.x) - point_seen_by(view.next, position),
           point_seen_by(view.previous, position + up_at(position) * rise.y) - point_seen_by(view.previous, position));
}
