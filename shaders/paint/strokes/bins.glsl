// Which strokes may touch which tiles. Each column of bins, and then each row, has a line of words with a bit for each
// stroke, in the order of painting. A stroke is in a bin if it is in both its lines. So the order needs no sorting, and
// nothing can overflow.
#ifndef PAINT_STROKES_BINS_GLSL
#define PAINT_STROKES_BINS_GLSL

#include "shared/paint.h"
#include "shared/passes.h"

layout(std140) uniform BinsUniforms { BinsBlock bins; };
layout(std430) readonly buffer OrderCountStorage { Counts counts; };

const int kWordBits = 32;

int stroke_count() { return int(counts.draw.x) / kStrokeVertices; }

// A whole number of groups wrote it.
int words_in_line() { return (stroke_count() + kGroupSize - 1) / kGroupSize * (kGroupSize / kWordBits); }

#endif
