// Drifts of lusher and drier growth. The land paints them as patches of colour, and grass grows tall in the same ones.
#ifndef PLEINAIR_SHARED_DRIFTS_H
#define PLEINAIR_SHARED_DRIFTS_H

#include "shared/hash.h"

BEGIN_SHARED

const int kDriftOctaves = 3;

RULE float drift_metres(int octave) { return 34.0F * pow(0.28F, float(octave)); }

// Noises about 0, at a spot in the world: the first is lushness.
RULE vec4 drift_at(real2 spot, int octave, uint seed) {
  const real2 kTurn = real2(0.8, 0.6);  // so that the octaves' grids do not line up
  for (int i = 0; i <= octave; ++i) spot = kTurn * spot.x + real2(-kTurn.y, kTurn.x) * spot.y;
  return noise4(spot / real(drift_metres(octave)), seed + uint(octave)) - 0.5F;
}

END_SHARED

#endif
