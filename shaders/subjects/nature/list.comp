#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lists the slots that are kept, in the order of their runs.
#include "subjects/nature/runs.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430) writeonly buffer ListedStorage { uvec2 listed[]; };
layout(std430) writeonly buffer OrderStorage { uint order[]; };

void main() {
  if (gl_GlobalInvocationID.x >= uint(nature.run_count)) return;
  Run run = runs[gl_GlobalInvocationID.x];
  uvec2 own = kept[gl_GlobalInvocationID.x];
  for (uint left = own.x, next = own.y; left != 0u && next < uint(nature.capacity); left &= left - 1u, ++next) {
    uint slot = uint(findLSB(left));
    listed[next] = uvec2(run.plant, mark_in(run, slot) << kCopyBits | copy_in(run, slot));
    order[next] = next;
  }
}
