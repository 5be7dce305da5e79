// Strokes on a lattice: nested grids over a surface, each level with cells twice as wide as the one below.
#ifndef PLEINAIR_SHARED_LATTICE_H
#define PLEINAIR_SHARED_LATTICE_H

#include "shared/paint.h"
#include "shared/terrain.h"

BEGIN_SHARED

const int kMaxLayers = 8;
// A stroke stays for this many halvings of distance after it appears.
const int kStrokeLife = 4;
// Stroke density follows distance, which a pan leaves alone, out to this cosine from the view axis.
const real kEvenCosine = 0.86;
// Counts of strokes are summed in two tiers, each this many entries to one.
const uint kCountFanIn = 32U;

struct StrokeTile {
  vec2 corner;
  vec2 cell;
  uvec2 first_cell;  // wrapped, for hashing
  int level;
  int layer;
  int salt;             // layers with different ones have different points
  float densest_level;  // no stroke in it is wanted at a lower level
  int chart;            // of a surface that one grid cannot cover
  PADDING(1)
};

// The uniforms of culling and placing.
struct LatticeBlock {
  Layer layers[kMaxLayers];
  int tile_count;
  int capacity;  // in strokes
  PADDING(2)
};

// The uniforms of listing the strokes in one order.
struct ListingBlock {
  uint run_count;
  int layered;
  // For each chart.
  ivec2 outer_axis;
  ivec2 inner_step;
  PADDING(2)
};

// The head of the buffer of FoundTiles. GL reads the command that places their strokes from it.
struct Found {
  uint dispatch_x;
  uint dispatch_y;
  uint dispatch_z;
  uint sites;
};

// For each row of a tile: masks of the cells that were placed and of those that show, and the index of its first
// stroke.
struct FoundTile {
  uint any_shown;
  uint placed[kTileCells];
  uint shown[kTileCells];
  uint first[kTileCells];
};

// The sums of a listing are a mask for each run, then their counts by kCountFanIn runs, then by that squared.
RULE uint first_tier(uint runs) { return runs; }
RULE uint second_tier(uint runs) { return first_tier(runs) + runs / kCountFanIn + 1U; }
RULE uint end_of_tiers(uint runs) { return second_tier(runs) + runs / (kCountFanIn * kCountFanIn) + 1U; }

END_SHARED

#endif
