#version 450 core
#extension GL_GOOGLE_include_directive : require
// Marks the cells of each run that hold a stroke which may show.
#include "lib/runs.glsl"
#ifdef SKY
#include "lib/sky_strokes.glsl"
#else
#include "lib/land_strokes.glsl"
#endif

layout(local_size_x = kGroupSize) in;

void main() {
  uint run = gl_GlobalInvocationID.x;
  if (run >= uint(pass.count)) return;
  StrokeTile tile = tiles[runs[run] / uint(kTileCells)];
  uint row = runs[run] % uint(kTileCells);
  Layer layer = look.layers[tile.layer];
  uint survivors = 0u;
  for (uint n = 0u; n < uint(kTileCells); ++n) {
    if (worth_placing(site_at(tile, cell_of_run(tile, row, n)), layer)) survivors |= 1u << n;
  }
  sums[run] = survivors;
  if (survivors == 0u) return;
  atomicAdd(sums[first_tier() + run / uint(kCountFanIn)], uint(bitCount(survivors)));
  atomicAdd(sums[second_tier() + run / uint(kCountFanIn * kCountFanIn)], uint(bitCount(survivors)));
}
