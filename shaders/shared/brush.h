// The layout of the brush atlas. It has a row for each brush, with the brush's halvings side by side.
#ifndef PLEINAIR_SHARED_BRUSH_H
#define PLEINAIR_SHARED_BRUSH_H

#include "shared/language.h"

#ifdef __cplusplus
namespace pleinair {
#endif

const int kBrushLength = 256;
const int kBrushWidth = 128;
const int kBrushLevels = 7;
const int kBrushGutter = 2;
const int kAtlasWidth = 2 * kBrushLength + 2 * kBrushGutter * kBrushLevels;
const int kAtlasRow = kBrushWidth + 2 * kBrushGutter;
// Tone and slope are stored about this byte, and divided by kBrushRange.
const int kMiddleByte = 128;
const float kBrushRange = 4.0F;
// Threads of canvas across the grain texture.
const int kGrainPeriod = 32;

// The first column of a halving.
RULE int atlas_left(int level) { return 2 * (kBrushLength - (kBrushLength >> level)) + (2 * level + 1) * kBrushGutter; }

#ifdef __cplusplus
}  // namespace pleinair
#endif

#endif
