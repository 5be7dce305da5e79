// Binding points, read as both C++ and GLSL.
#ifndef PLEINAIR_SHARED_BINDINGS_H
#define PLEINAIR_SHARED_BINDINGS_H

#ifdef __cplusplus
namespace pleinair::glsl {
#endif

// Uniform blocks.
const int kViewBlock = 0;
const int kLookBlock = 1;
const int kPaletteBlock = 2;
const int kPassBlock = 3;

// Textures.
const int kPointerUnit = 0;
const int kFormUnit = 1;
const int kLitUnit = 2;
const int kMatterUnit = 3;
const int kAlbedoUnit = 4;
const int kDepthCodeUnit = 5;
const int kDepthTilesUnit = 6;
const int kBrushUnit = 7;
const int kGrainUnit = 8;
const int kSkyImageUnit = 9;
const int kStrokeUnit = 10;
const int kOrderUnit = 11;
// This and the units after it hold whatever the running pass reads.
const int kInputUnit = 12;

// Storage buffers. GL promises eight.
const int kTileBuffer = 0;
const int kRunBuffer = 1;
const int kCountBuffer = 2;
const int kSiteBuffer = 3;
const int kOrderBuffer = 3;  // no pass uses both
const int kStrokeBuffer = 4;
const int kVertexBuffer = 5;
const int kFoundBuffer = 5;  // no pass uses both
const int kBrushListBuffer = 6;
const int kTallyBuffer = 7;

const int kGroupSize = 64;
const int kStrokeVertices = 6;
// Counts of strokes are summed in two tiers, each this many entries to one.
const int kCountFanIn = 32;

#ifdef __cplusplus
}  // namespace pleinair::glsl
#endif
#endif
