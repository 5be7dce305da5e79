// What the passes of a planet's atmosphere are told, and the rule that their plans share with them. A shell is a
// sphere around the planet, with a lattice on each of the map's charts.
#ifndef PLEINAIR_SHARED_ATMOSPHERE_H
#define PLEINAIR_SHARED_ATMOSPHERE_H

#include "shared/lattice.h"

BEGIN_SHARED

struct ShellBlock {
  Handling handling[kMaxLayers];
  vec2 distances;      // from the camera, between which it has strokes
  float height;        // above sea level
  float least_facing;  // below it, strokes that are seen at a slant are no sparser
  float strength;      // from 0 to 1, so that it can fade
  // Of clouds.
  float cover;
  float size;
  float variety;
  float grouping;
  float turn;     // of their pattern about the pole, in radians
  float clear_m;  // around home
  // Of the rim.
  float rim_m;
};

// The metres on the map between strokes that are `spacing` apart on the picture, where a frame's height spans `span`.
RULE real shell_spacing(real spacing, real span, real scale, real facing, real least_facing) {
  return spacing * span / (scale * sqrt(clamp(facing, least_facing, 1.0)));
}

END_SHARED

#endif
