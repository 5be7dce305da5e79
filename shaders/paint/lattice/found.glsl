// What culling and placing found in each tile of the lattice. It holds for every order of painting.
#ifndef PAINT_LATTICE_FOUND_GLSL
#define PAINT_LATTICE_FOUND_GLSL

#include "shared/lattice.h"

layout(std430) buffer FoundStorage {
  Found found;
  FoundTile found_tiles[];
};

const uint kRowCells = uint(kTileCells);
const uint kCellsOfTile = kRowCells * kRowCells;

bool cell_shows(uint tile, uint cell) {
  return (found_tiles[tile].shown[cell / kRowCells] >> (cell % kRowCells) & 1u) != 0u;
}

// Where the stroke of a placed cell is stored.
uint stroke_of(uint tile, uint cell) {
  uint before = found_tiles[tile].placed[cell / kRowCells] & ((1u << (cell % kRowCells)) - 1u);
  return found_tiles[tile].first[cell / kRowCells] + uint(bitCount(before));
}

#endif
