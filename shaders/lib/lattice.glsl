// Nested, stratified stroke positions. Each cell of each level holds one point, and hands it down to one of its
// four children; the other three start points of their own. A stroke belongs to the level where its point starts,
// so it has one position and one row for life, and the strokes of all levels down to any one are evenly spread.
#ifndef LATTICE_GLSL
#define LATTICE_GLSL

#include "lib/hash.glsl"
#include "lib/uniforms.glsl"

layout(std430, binding = kTileBuffer) readonly buffer TileStorage { StrokeTile tiles[]; };

struct Site {
  bool exists;
  vec2 spot;
  uvec2 cell;
  int level;
  int layer;
  uint seed;
  // It comes in when strokes are wanted less than 2^arrival apart.
  float arrival;
};

uint lattice_hash(uvec2 cell, int level, int layer) {
  return hash_cell(cell, uint(level * kMaxLayers + layer) + look.strokes.seed * 1021u);
}

uint heir_of(uint hash) { return float(hash >> 24) < 256.0 * look.strokes.position_jitter ? hash & 3u : 0u; }

Site site_at(StrokeTile tile, uint index) {
  uvec2 within = uvec2(index % uint(kTileCells), index / uint(kTileCells));
  uvec2 cell = tile.first_cell + within;
  uint parent = lattice_hash(cell >> 1, tile.level + 1, tile.layer);
  uint sibling = ((cell.x & 1u) + 2u * (cell.y & 1u) - heir_of(parent)) & 3u;

  uint own = lattice_hash(cell, tile.level, tile.layer);
  uint hash = own;
  uvec2 descendant = cell;
  for (int down = 1; down <= kStrokeLife; ++down) {
    uint heir = heir_of(hash);
    descendant = descendant * 2u + uvec2(heir & 1u, heir >> 1);
    hash = lattice_hash(descendant, tile.level - down, tile.layer);
  }
  vec2 offset = (vec2(descendant - (cell << kStrokeLife)) + random4(hash).yz * look.strokes.position_jitter) /
                float(1 << kStrokeLife);
  float turn = (float((sibling + (parent >> 8 & 255u)) % 3u) + random4(own).y) / 3.0;
  // Taking turns on this schedule makes the count of strokes follow 4^-level exactly.
  float arrival = float(tile.level + 1) - 0.5 * log2(1.0 + 3.0 * turn);
  return Site(sibling != 0u, tile.corner + (vec2(within) + offset) * tile.cell, cell, tile.level, tile.layer,
              scramble(own), arrival);
}

// From 0 to 1 over `width` of x; a step if the width is 0.
float fade_in(float x, float width) { return smoothstep(0.0, 1.0, x / max(width, 1e-9)); }

// How far a stroke has come in, where strokes are wanted 2^wanted_level apart.
float presence_of(Site site, float wanted_level) {
  return fade_in(min(site.arrival - wanted_level, wanted_level - site.arrival + float(kStrokeLife)), look.strokes.fade);
}

#endif
