// The sizes of the terrain's blocks.
#ifndef PLEINAIR_SHARED_TERRAIN_H
#define PLEINAIR_SHARED_TERRAIN_H

#ifdef __cplusplus
namespace pleinair {
#endif

// Heights reach far enough past a block for its shadows to be found from it and its parent alone.
const int kBlockTexels = 128;
const int kHeightApron = 14;
const int kMapApron = 1;
const int kHeightSide = kBlockTexels + 2 * kHeightApron;
const int kMapSide = kBlockTexels + 2 * kMapApron;
// A block is baked and lit in parts, as frames read them. They are this wide.
const int kPartTexels = 16;
const int kFinestLevel = -4;
const int kMaxLevels = 28;
// The cells along a side of a tile, of the ground's mesh or of a lattice.
const int kTileCells = 16;

#ifdef __cplusplus
}  // namespace pleinair
#endif

#endif
