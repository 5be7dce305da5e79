// Read as both C++ and GLSL.
#ifndef PLEINAIR_SHARED_CONSTANTS_H
#define PLEINAIR_SHARED_CONSTANTS_H

#ifdef __cplusplus
namespace pleinair {
#endif

// Blocks. Heights reach far enough past a block for its shadows to be found from it and its parent alone.
const int kBlockTexels = 128;
const int kHeightApron = 14;
const int kMapApron = 1;
const int kHeightSide = kBlockTexels + 2 * kHeightApron;
const int kMapSide = kBlockTexels + 2 * kMapApron;
const int kFinestLevel = -4;
const int kMaxLevels = 28;
// A frame's blocks reach this many texels past its ground, at every level.
const int kLookupReach = 8;

// Tiles, of the ground mesh and of the stroke lattices.
const int kTileCells = 16;
const int kTileVertices = (kTileCells + 1) * (kTileCells + 1);
// The maps are read this many levels finer than the mesh.
const float kMapLevelBias = 1.0F;

// A stroke stays for this many halvings of distance after it appears.
const int kStrokeLife = 4;
// Limits of a lattice cell's area on screen, against that of one that faces the camera.
const float kLeastFacing = 1.0F / 48.0F;
const float kMostFacing = 32.0F;
// Stroke density follows distance, which a pan leaves alone, out to this cosine from the view axis.
const float kEvenCosine = 0.86F;
// Strokes never count as nearer than this share of the distance that the mesh goes by.
const float kNearestShare = 0.3F;
// A stroke's anchor is looked for in the ground's depth within this radius, in frame heights.
const float kProbeRadius = 0.0035F;
// The sky's lattice ends at this radius of its stereographic map, 9.5 degrees short of straight down.
const float kSkyRadius = 12.0F;

const int kMaxLayers = 8;
const int kMaterials = 5;
const int kMaxRampStops = 8;
const int kMaxPigments = 12;

// The brush atlas has a row for each brush, with its halvings side by side.
const int kBrushLength = 256;
const int kBrushWidth = 128;
const int kBrushLevels = 7;
const int kBrushGutter = 2;
const int kAtlasWidth = 2 * kBrushLength + 2 * kBrushGutter * kBrushLevels;
const int kAtlasRow = kBrushWidth + 2 * kBrushGutter;
// Threads of canvas across the grain texture.
const int kGrainPeriod = 32;

#ifdef __cplusplus
}  // namespace pleinair
#endif
#endif
