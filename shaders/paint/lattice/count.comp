#version 450 core
#extension GL_GOOGLE_include_directive : require
// Marks and counts the strokes that show in each run of one order.
#include "paint/lattice/runs.glsl"

layout(local_size_x = kGroupSize) in;

void main() {
  uint run = gl_GlobalInvocationID.x;
  if (run >= listing.run_count) return;
  Run cells = run_at(run);
  uint count = found_tiles[cells.tile].any_shown * kRowCells;
  uint shown = 0u;
  for (uint n = 0u; n < count; ++n) shown |= uint(cell_shows(cells.tile, cell_of_run(cells, n))) << n;
  if (shown == 0u) return;
  sums[run] = shown;
  atomicAdd(sums[first_tier(listing.run_count) + run / kCountFanIn], uint(bitCount(shown)));
  atomicAdd(sums[second_tier(listing.run_count) + run / (kCountFanIn * kCountFanIn)], uint(bitCount(shown)));
}
