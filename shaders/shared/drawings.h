// What the shadows of drawings are made from.
#ifndef PLEINAIR_SHARED_DRAWINGS_H
#define PLEINAIR_SHARED_DRAWINGS_H

#include "shared/language.h"

BEGIN_SHARED

// A drawing's alpha is kept at this size, with a clear border.
const int kSilhouetteTexels = 128;
const int kSilhouetteBorder = 4;

// A card casts the shadow of two upright copies of its alpha, which cross. For each, the rows of the map from a
// position to where its ray to the sun meets that copy: across it, up it, and how far along the ray, in card heights.
struct ShadowCaster {
  vec4 rows[2][3];
  vec4 strengths;  // of the two copies, then the layer of its alpha, and the texels of all casters
};

const int kCasterTexels = 7;

END_SHARED

#endif
