// What passes from a repainted picture's plan to its shaders.
#ifndef PLEINAIR_SHARED_PICTURE_H
#define PLEINAIR_SHARED_PICTURE_H

#include "shared/paint.h"

BEGIN_SHARED

const int kMaxPictureLayers = 8;
const float kBrightestHalf = 65504.0F;

// A stroke that has been fitted to the picture. Lengths are in the picture's heights.
struct PictureMark {
  vec2 center;
  vec2 direction;
  vec2 half_size;
  float sag;
  float presence;
  vec4 color;  // premultiplied
  uint identity;
  int layer;
  float calm;  // 1 where nothing happens around it
  PADDING(1)
};

struct PictureBlock {
  Layer layers[kMaxPictureLayers];
  Handling handlings[kMaxPictureLayers];
  vec2 size;  // of the picture, in frame heights
  float variety;
  float ground_as_paint;  // 0 if the ground keeps its colours
  float ground_bare;      // 1 if it is blank canvas
  float lift;
  PADDING(2)
};

END_SHARED

#endif
