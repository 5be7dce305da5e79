// The whole of a subject's culling shader, but for the two functions that it declares. It lists the cells that hold a
// stroke which may show, a row of a tile to a thread. The list's own order is chance, and reaches no pixel.
#ifndef PAINT_LATTICE_CULL_GLSL
#define PAINT_LATTICE_CULL_GLSL

#include "paint/lattice/found.glsl"
#include "paint/lattice/sites.glsl"
#include "paint/tally.glsl"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform LatticeUniforms { LatticeBlock lattice; };
layout(std430) writeonly buffer SiteStorage { uint sites[]; };

// May be true in vain.
bool worth_placing(Site site, Layer layer);
// For what is too slow to do for each cell.
void after_row();

// A bit for each cell of a row.
uint survivors_of(StrokeTile tile, uint first_cell) {
  Layer layer = lattice.layers[tile.layer];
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

void list_row(uint tile, uint row, uint survivors) {
  uint capacity = uint(lattice.capacity);
  uint next = atomicAdd(found.sites, uint(bitCount(survivors)));
  found_tiles[tile].placed[row] = survivors;
  found_tiles[tile].first[row] = next;
  for (uint left = survivors; left != 0u; left &= left - 1u, ++next) {
    if (next < capacity) sites[next] = tile * kCellsOfTile + row * kRowCells + uint(findLSB(left));
  }
  if (next > capacity) atomicAdd(tally.overflows, 1u);
  atomicMax(found.dispatch_x, (min(next, capacity) + uint(kGroupSize - 1)) / uint(kGroupSize));
}

void main() {
  uint tile = gl_GlobalInvocationID.x / kRowCells;
  uint row = gl_GlobalInvocationID.x % kRowCells;
  if (gl_GlobalInvocationID.x == 0u) found.dispatch_y = found.dispatch_z = 1u;
  if (tile >= uint(lattice.tile_count)) return;
  uint survivors = survivors_of(tiles[tile], row * kRowCells);
  after_row();
  if (survivors != 0u) list_row(tile, row, survivors);
}

#endif
