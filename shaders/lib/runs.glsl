// The plan's runs of 16 lattice cells, and the counts that list their strokes without changing their order.
#ifndef RUNS_GLSL
#define RUNS_GLSL

#include "lib/found.glsl"
#include "lib/lattice.glsl"

layout(std430, binding = kRunBuffer) readonly buffer RunStorage { uint runs[]; };
// After the command: a mask of the strokes that show in each run, then their counts by 32 runs, then by 1024.
layout(std430, binding = kCountBuffer) buffer CountStorage {
  Counts counts;
  uint sums[];
};

uint first_tier() { return uint(pass.count); }
uint second_tier() { return first_tier() + uint(pass.count / kCountFanIn + 1); }

struct Run {
  uint tile;
  // Or which of the 16 passes, in the layered order.
  uint row;
  StrokeTile lattice;
};

Run run_at(uint index) { return Run(runs[index] / kRowCells, runs[index] % kRowCells, tiles[runs[index] / kRowCells]); }

// The index in its tile of a run's n-th cell.
uint cell_of_run(Run run, uint n) {
  if (pass.layered != 0) {
    uvec2 corner = uvec2(n & 3u, n >> 2) * 4u;
    uint hash = lattice_hash(run.lattice.first_cell + corner, run.lattice.level + 64, run.lattice.layer);
    uint mixed = (run.row * (hash | 1u) + (hash >> 4)) & 15u;
    mixed = ((mixed ^ mixed >> 2) * (hash >> 8 | 1u) + (hash >> 12)) & 15u;
    return (corner.y + (mixed >> 2)) * kRowCells + corner.x + (mixed & 3u);
  }
  uint along = pass.inner_step > 0 ? n : kRowCells - 1u - n;
  return pass.outer_axis == 1 ? run.row * kRowCells + along : along * kRowCells + run.row;
}

#endif
