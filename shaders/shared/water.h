// What the land's shaders are told about its water.
#ifndef PLEINAIR_SHARED_WATER_H
#define PLEINAIR_SHARED_WATER_H

#include "shared/language.h"

BEGIN_SHARED

struct WaterBlock {
  // Where the camera is over their pattern, which travels with the wind. On a round world, where a chart's middle is.
  vec2 eye_on_ripples;
  float ripples;
  float reflection;
  float shoreline;
  int shore_layer;  // the layer that draws it
  PADDING(2)
};

END_SHARED

#endif
