// The uniforms of the painter's own passes. Each belongs to one pass, which sets all of it.
#ifndef PLEINAIR_SHARED_PASSES_H
#define PLEINAIR_SHARED_PASSES_H

#include "shared/tags.h"

BEGIN_SHARED

struct AccumulateBlock {
  float weight;
  PADDING(3)
};

struct CoatBlock {
  // The weights of the two kinds of stroke fragment.
  float on_body;
  float overhanging;
  PADDING(2)
};

struct DrawingBlock {
  vec2 low_corner;
  vec2 high_corner;
  float depth;  // 0 for one that is laid over the frame
  float opacity;
  float light;      // how far it takes the scene's
  float sharpness;  // 0 or 1
  vec4 ceiling;     // of the land's shadow, as sun_over_ceiling takes it
};

struct MirrorBlock {
  vec2 heights;  // from the camera
  vec2 strengths;
  vec2 half_extent;  // of their pictures
  PADDING(2)
};

// For shaders/paint/body/solid.vert.
struct SolidVertex {
  vec3 position;
  uint color;  // as pack_color has it
  // For AOVs alone.
  uint albedo;  // square roots, as bytes
  uint normal;  // as signed bytes
  float mist;
  PADDING(1)
  Tag tag;
};

END_SHARED

#endif
