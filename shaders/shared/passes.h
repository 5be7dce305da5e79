// The uniforms of the painter's own passes. Each belongs to one pass, which sets all of it.
#ifndef PLEINAIR_SHARED_PASSES_H
#define PLEINAIR_SHARED_PASSES_H

#include "shared/tags.h"

BEGIN_SHARED

// A compute shader that stands in for a draw gives a group to each square of pixels with this side.
const int kPixelTileSide = 16;
const int kMostLayers = 6;

// How a draw's color meets what its target holds. `Blend` in src/paint/gpu_state.hpp says what each is.
const int kReplace = 0;
const int kOver = 1;
const int kUnder = 2;
const int kAdd = 3;
const int kHoldout = 4;
const int kMix = 5;
const int kMax = 6;
const int kMin = 7;

// The pixels that such a shader may change. `high` is past the end.
struct TargetBlock {
  ivec2 low;
  ivec2 high;
  float share;  // of kMix
  PADDING(3)
};

// Strokes are sorted into this many columns of tiles at most, and as many rows.
const int kMostBinsAcross = 256;

struct BinsBlock {
  ivec2 count;
  int tiles;  // along the side of a bin
  PADDING(1)
};

struct ClearBlock {
  vec4 value;
};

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
