#version 450 core
#extension GL_GOOGLE_include_directive : require
// The faces of each stone, which hide what lies behind them. Variant: GROUNDED.
#include "shared/passes.h"
#include "subjects/particles/stone.glsl"

layout(std430) writeonly buffer VertexStorage { SolidVertex vertices[]; };
layout(std430) writeonly buffer MotionStorage { vec4 motions[]; };

void main() {
  uint index = gl_GlobalInvocationID.x;
  if (index >= uint(particles.swarm.count)) return;
  Tumbler stone = tumbler_of(index);
#ifdef GROUNDED
  report_missing_block(kShadowLookups);
#endif
  motions[particles.first_body + int(index)] = vec4(
      point_seen_by(view.next, stone.position + stone.to_next) - point_seen_by(view.next, stone.position),
      point_seen_by(view.previous, stone.position + stone.to_previous) - point_seen_by(view.previous, stone.position));
  int face = 0;
  do {
    mat3 corners = face_of(stone, face);
    // Its faces are lit partly as one round mass.
    vec3 normal = normal_of(corners),
         color = lit_stone(stone, normalize(normal + corners * vec3(0.3) / (stone.radius + 1e-9)));
    uint paint = pack_color(
        vec4(mix(as_paint(color), particles.layer.color, look.medium.bare * inked_share(stone, color, normal)), 1.0));
    for (int i = 0; i < 3; ++i) {
      vertices[(particles.first_body + int(index)) * 3 * kStoneFaces + 3 * face + i] =
          SolidVertex(stone.position + corners[i], paint, packUnorm4x8(vec4(perceived(stone.albedo), 1.0)),
                      packSnorm4x8(vec4(normal, 0.0)), stone.mist, tag_of(stone));
    }
  } while (++face < kStoneFaces);
}
