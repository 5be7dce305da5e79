// What the land's shaders are told about its water.
#ifndef PLEINAIR_SHARED_WATER_H
#define PLEINAIR_SHARED_WATER_H

#include "shared/language.h"

BEGIN_SHARED

struct WaterBlock {
  vec2 eye_on_ripples;  // where the camera is over their pattern, which travels with the wind
  float ripples;
  float reflection;
  float shoreline;
  int shore_layer;  // the layer that draws it
  PADDING(2)
};

END_SHARED

#endif
