// The plan's runs of 16 lattice cells, and the counts that list their strokes without changing their order.
#ifndef PAINT_LATTICE_RUNS_GLSL
#define PAINT_LATTICE_RUNS_GLSL

#include "paint/lattice/found.glsl"
#include "paint/lattice/sites.glsl"

layout(std140) uniform ListingUniforms { ListingBlock listing; };
layout(std430) readonly buffer RunStorage { uint runs[]; };
layout(std430) buffer CountStorage {
  Counts counts;
  uint sums[];
};

struct Run {
  uint tile;
  // Or which of the 16 passes, in the layered order.
  uint row;
  StrokeTile lattice;
};

Run run_at(uint index) { return Run(runs[index] / kRowCells, runs[index] % kRowCells, tiles[runs[index] / kRowCells]); }

// Of the n-th 4 by 4 cells, the one that a pass takes. Odd factors and a shifted xor keep the 16 passes apart.
uint cell_of_pass(Run run, uint n) {
  const int kOtherLevels = 64;  // guard: so that the order does not follow the points
  uvec2 corner = uvec2(n & 3u, n >> 2) * 4u;
  uint hash = lattice_hash(run.lattice.first_cell + corner, run.lattice.level + kOtherLevels, run.lattice.salt);
  uint mixed = (run.row * (hash | 1u) + (hash >> 4)) & 15u;
  mixed = ((mixed ^ mixed >> 2) * (hash >> 8 | 1u) + (hash >> 12)) & 15u;
  return (corner.y + (mixed >> 2)) * kRowCells + corner.x + (mixed & 3u);
}

// The index in its tile of a run's n-th cell.
uint cell_of_run(Run run, uint n) {
  if (listing.layered != 0) return cell_of_pass(run, n);
  uint along = listing.inner_step[run.lattice.chart] > 0 ? n : kRowCells - 1u - n;
  return listing.outer_axis[run.lattice.chart] == 1 ? run.row * kRowCells + along : along * kRowCells + run.row;
}

#endif
