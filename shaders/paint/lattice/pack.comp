#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lists the strokes that show in the order of their runs, and writes the command that paints them.
#include "paint/lattice/runs.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430) writeonly buffer OrderStorage { uint order[]; };

uint shown_before(uint run) {
  uint group = run / kCountFanIn;
  uint large_group = group / kCountFanIn;
  uint total = 0u;
  for (uint i = 0u; i < large_group; ++i) total += sums[second_tier(listing.run_count) + i];
  for (uint i = large_group * kCountFanIn; i < group; ++i) total += sums[first_tier(listing.run_count) + i];
  for (uint i = group * kCountFanIn; i < run; ++i) total += uint(bitCount(sums[i]));
  return total;
}

void main() {
  uint run = gl_GlobalInvocationID.x;
  bool last = run == listing.run_count - 1u;
  if (run >= listing.run_count || (sums[run] == 0u && !last)) return;
  Run cells = run_at(run);
  uint next = shown_before(run);
  for (uint left = sums[run]; left != 0u; left &= left - 1u, ++next)
    order[next] = stroke_of(cells.tile, cell_of_run(cells, uint(findLSB(left))));
  if (last) counts.draw = uvec4(next * uint(kStrokeVertices), 1u, 0u, 0u);
}
