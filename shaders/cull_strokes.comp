#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lists the cells that hold a stroke which may show, a row of a tile to a thread. The list's own order is chance, and
// reaches no pixel.
#include "lib/found.glsl"
#include "lib/tally.glsl"
#ifdef SKY
#include "lib/sky_strokes.glsl"
#else
#include "lib/land_strokes.glsl"
#endif

layout(local_size_x = kGroupSize) in;
layout(std430, binding = kSiteBuffer) writeonly buffer SiteStorage { uint sites[]; };

uint survivors_of(StrokeTile tile, uint first_cell) {
  Layer layer = look.layers[tile.layer];
  // Hashes alone rule out most cells. In a loop of their own, they spare neighbouring threads the lookups too.
  uint survivors = 0u;
  for (uint n = 0u; n < kRowCells; ++n) {
    Site site = site_at(tile, first_cell + n);
    if (site.exists && site.arrival > tile.densest_level) survivors |= 1u << n;
  }
  for (uint left = survivors; left != 0u; left &= left - 1u) {
    uint n = uint(findLSB(left));
    if (!worth_placing(site_at(tile, first_cell + n), layer)) survivors ^= 1u << n;
  }
  return survivors;
}

void main() {
  uint tile = gl_GlobalInvocationID.x / kRowCells;
  uint row = gl_GlobalInvocationID.x % kRowCells;
  if (gl_GlobalInvocationID.x == 0u) found.dispatch_y = found.dispatch_z = 1u;
  if (tile >= uint(pass.count)) return;
  uint survivors = survivors_of(tiles[tile], row * kRowCells);
  if (survivors == 0u) return;
  uint next = atomicAdd(found.sites, uint(bitCount(survivors)));
  found_tiles[tile].placed[row] = survivors;
  found_tiles[tile].first[row] = next;
  for (uint left = survivors; left != 0u; left &= left - 1u, ++next) {
    if (next < uint(pass.capacity)) sites[next] = tile * kCellsOfTile + row * kRowCells + uint(findLSB(left));
  }
  if (next > uint(pass.capacity)) atomicAdd(tally.overflows, 1u);
  atomicMax(found.dispatch_x, (min(next, uint(pass.capacity)) + uint(kGroupSize - 1)) / uint(kGroupSize));
}
