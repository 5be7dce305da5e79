#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lists the surviving cells in the order of their runs, and writes the commands that place and paint them.
#include "lib/runs.glsl"
#include "lib/tally.glsl"

layout(local_size_x = kGroupSize) in;
layout(std430, binding = kSiteBuffer) writeonly buffer SiteStorage { uint sites[]; };

uint survivors_before(uint run) {
  const uint kFanIn = uint(kCountFanIn);
  uint total = 0u;
  for (uint i = 0u; i < run / (kFanIn * kFanIn); ++i) total += sums[second_tier() + i];
  for (uint i = run / (kFanIn * kFanIn) * kFanIn; i < run / kFanIn; ++i) total += sums[first_tier() + i];
  for (uint i = run / kFanIn * kFanIn; i < run; ++i) total += uint(bitCount(sums[i]));
  return total;
}

void main() {
  uint run = gl_GlobalInvocationID.x;
  bool last = run == uint(pass.count - 1);
  if (run >= uint(pass.count) || (sums[run] == 0u && !last)) return;
  StrokeTile tile = tiles[runs[run] / uint(kTileCells)];
  uint first_cell = runs[run] / uint(kTileCells) * uint(kTileCells * kTileCells);
  uint next = survivors_before(run);
  for (uint left = sums[run]; left != 0u; left &= left - 1u, ++next) {
    if (next < uint(pass.capacity))
      sites[next] = first_cell + cell_of_run(tile, runs[run] % uint(kTileCells), uint(findLSB(left)));
  }
  if (!last) return;
  if (next > uint(pass.capacity)) atomicAdd(tally.overflows, 1u);
  next = min(next, uint(pass.capacity));
  counts = Counts(uvec4((next + uint(kGroupSize - 1)) / uint(kGroupSize), 1u, 1u, 0u), uvec4(4u, next, 0u, 0u));
}
