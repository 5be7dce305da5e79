// The plan's runs of 16 lattice cells, and the counts that pack the surviving strokes without changing their order.
#ifndef RUNS_GLSL
#define RUNS_GLSL

#include "lib/lattice.glsl"

layout(std430, binding = kRunBuffer) readonly buffer RunStorage { uint runs[]; };
// After the commands: a mask of survivors for each run, then their counts by 32 runs, then by 1024.
layout(std430, binding = kCountBuffer) buffer CountStorage {
  Counts counts;
  uint sums[];
};

uint first_tier() { return uint(pass.count); }
uint second_tier() { return first_tier() + uint(pass.count / kCountFanIn + 1); }

// The index in its tile of a run's n-th cell.
uint cell_of_run(StrokeTile tile, uint row, uint n) {
  if (pass.layered != 0) {
    uvec2 corner = uvec2(n & 3u, n >> 2) * 4u;
    uint hash = lattice_hash(tile.first_cell + corner, tile.level + 64, tile.layer);
    uint mixed = (row * (hash | 1u) + (hash >> 4)) & 15u;
    mixed = ((mixed ^ mixed >> 2) * (hash >> 8 | 1u) + (hash >> 12)) & 15u;
    return (corner.y + (mixed >> 2)) * uint(kTileCells) + corner.x + (mixed & 3u);
  }
  uint along = pass.inner_step > 0 ? n : uint(kTileCells - 1) - n;
  return pass.outer_axis == 1 ? row * uint(kTileCells) + along : along * uint(kTileCells) + row;
}

#endif
