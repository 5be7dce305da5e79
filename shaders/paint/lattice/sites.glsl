// Nested, stratified stroke positions. Each cell of each level holds one point, and hands it down to one of its
// four children; the other three start points of their own. A stroke belongs to the level where its point starts,
// so it has one position and one row for life, and the strokes of all levels down to any one are evenly spread.
#ifndef PAINT_LATTICE_SITES_GLSL
#define PAINT_LATTICE_SITES_GLSL

#include "paint/look.glsl"
#include "shared/hash.h"
#include "shared/lattice.h"

layout(std430) readonly buffer TileStorage { StrokeTile tiles[]; };

struct Site {
  // False where the cell's point belongs to a coarser level.
  bool exists;
  vec2 spot;
  uvec2 cell;
  int level;
  int layer;
  int chart;
  uint identity;
  // It comes in when strokes are wanted less than 2^arrival apart.
  float arrival;
};

uint lattice_hash(uvec2 cell, int level, int salt) {
  const uint kSeedStride = 1021u;  // guard: more than all levels of all layers take
  return hash_cell(cell, uint(level * kMaxLayers + salt) + look.strokes.seed * kSeedStride);
}

// Which of its four children gets a cell's point. Without jitter it is always the first.
uint heir_of(uint hash) { return float(hash >> 24) < 256.0 * look.strokes.position_jitter ? hash & 3u : 0u; }

// Where a cell's point lies in it, from 0 to 1: in the descendant that holds it at the end of its life.
vec2 point_in_cell(StrokeTile tile, uvec2 cell, uint hash) {
  uvec2 descendant = cell;
  for (int down = 1; down <= kStrokeLife; ++down) {
    uint heir = heir_of(hash);
    descendant = descendant * 2u + uvec2(heir & 1u, heir >> 1);
    hash = lattice_hash(descendant, tile.level - down, tile.salt);
  }
  return (vec2(descendant - (cell << kStrokeLife)) + random4(hash).yz * look.strokes.position_jitter) /
         float(1 << kStrokeLife);
}

Site site_at(StrokeTile tile, uint index) {
  uvec2 within = uvec2(index % uint(kTileCells), index / uint(kTileCells));
  uvec2 cell = tile.first_cell + within;
  uint parent = lattice_hash(cell >> 1, tile.level + 1, tile.salt);
  uint sibling = ((cell.x & 1u) + 2u * (cell.y & 1u) - heir_of(parent)) & 3u;
  uint own = lattice_hash(cell, tile.level, tile.salt);
  // The three newcomers take turns, on a schedule that makes the count of strokes follow 4^-level exactly.
  float turn = (float((sibling + (parent >> 8 & 255u)) % 3u) + random4(own).y) / 3.0;
  float arrival = float(tile.level + 1) - 0.5 * log2(1.0 + 3.0 * turn);
  vec2 spot = tile.corner + (vec2(within) + point_in_cell(tile, cell, own)) * tile.cell;
  return Site(sibling != 0u, spot, cell, tile.level, tile.layer, tile.chart, scramble(own), arrival);
}

// From 0 to 1 over `width` of x; a step if the width is 0.
float fade_in(float x, float width) { return smoothstep(0.0, 1.0, x / max(width, 1e-9)); }

// How far a stroke has come in, where strokes are wanted 2^wanted_level apart.
float presence_of(Site site, float wanted_level) {
  return fade_in(min(site.arrival - wanted_level, wanted_level - site.arrival + float(kStrokeLife)), look.strokes.fade);
}

// Three noises from -1 to 1 that change over four cells, for a sketch's mottle.
vec3 mottle_at(Site site) {
  uint salt = uint(site.level) + look.strokes.seed;
  return cell_noise(ivec2(site.cell >> 2), vec2(site.cell & 3u) / 4.0, salt).xyz * 2.0 - 1.0;
}

#endif
