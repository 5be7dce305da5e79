// The lists of the pixels that have masses to paint.
#ifndef PLEINAIR_SHARED_MASSES_H
#define PLEINAIR_SHARED_MASSES_H

#include "shared/paint.h"

BEGIN_SHARED

// Pixels are listed in scraps of this size, and one thread lists a square of them.
const int kScrapWidth = 4;
const int kScrapHeight = 2;
const int kScrapPixels = kScrapWidth * kScrapHeight;
const int kScrapsOfGroup = kGroupSize / kScrapPixels;
const int kListedSide = 16;
// A pixel on an outline shows two surfaces. Each has a list, so that no pixel is written twice at once.
const int kMassedSurfaces = 2;

// The head of a list, which is the command that paints it.
struct ScrapCounts {
  uint groups;
  uint rows_of_groups;
  uint layers_of_groups;
  uint scraps_listed;
};

struct ScrapBlock {
  // The pixels that may change: the first, and those just past the last.
  ivec2 low;
  ivec2 high;
  int surface;
  // More than 1 where a picture has more groups than a device allows in a row.
  uint rows_of_groups;
  PADDING(2)
};

END_SHARED

#endif
