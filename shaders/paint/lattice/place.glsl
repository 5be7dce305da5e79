// The whole of a subject's placing shader, but for stroke_at. It stores a stroke for each cell that culling listed.
#ifndef PAINT_LATTICE_PLACE_GLSL
#define PAINT_LATTICE_PLACE_GLSL

#include "paint/items.glsl"
#include "paint/lattice/found.glsl"
#include "paint/lattice/sites.glsl"
#include "paint/strokes/sketch.glsl"
#include "paint/strokes/store.glsl"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform LatticeUniforms { LatticeBlock lattice; };
layout(std430) readonly buffer SiteStorage { uint sites[]; };

Stroke stroke_at(Site site, Layer layer);

void main() {
  uint index = item_among(min(found.sites, uint(lattice.capacity)));
  uint tile = sites[index] / kCellsOfTile;
  uint cell = sites[index] % kCellsOfTile;
  Site site = site_at(tiles[tile], cell);
  Stroke stroke = stroke_at(site, lattice.layers[site.layer]);
  if (!is_own_item(index) || !shows(stroke)) return;
  store(index, stroke);
  atomicOr(found_tiles[tile].shown[cell / kRowCells], 1u << (cell % kRowCells));
  atomicOr(found_tiles[tile].any_shown, 1u);
}

#endif
