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
  // Hashes alone rule out most cells. In a loop of their own, they spare neighbouring threads the lookups too.
  uint survivors = 0u;
  for (uint n = 0u; n < uint(kTileCells); ++n) {
    Site site = site_at(tile, cell_of_run(tile, row, n));
    if (site.exists && site.arrival > tile.densest_level) survivors |= 1u << n;
  }
  for (uint left = survivors; left != 0u; left &= left - 1u) {
    uint n = uint(findLSB(left));
    if (!worth_placing(site_at(tile, cell_of_run(tile, row, n)), layer)) survivors ^= 1u << n;
  }
  sums[run] = survivors;
  if (survivors == 0u) return;
  atomicAdd(sums[first_tier() + run / uint(kCountFanIn)], uint(bitCount(survivors)));
  atomicAdd(sums[second_tier() + run / uint(kCountFanIn * kCountFanIn)], uint(bitCount(survivors)));
}
