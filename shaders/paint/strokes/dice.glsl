// A stroke's random numbers. They follow from its identity alone, so it keeps them for life.
#ifndef PAINT_STROKES_DICE_GLSL
#define PAINT_STROKES_DICE_GLSL

#include "shared/hash.h"

// Throws of four numbers each. The painter uses those from kFormThrow to kBrushThrow, and from kFirstBoilThrow on.
const uint kLotThrow = 1u;
const uint kFormThrow = 2u;
const uint kMixingThrow = 3u;
const uint kBrushThrow = 4u;
const uint kFirstSubjectThrow = 5u;
const uint kFirstBoilThrow = 16u;

// From 0 to 1.
vec4 dice(uint identity, uint throw_number) { return random4(scramble(identity + throw_number * 0x9e3779b9u)); }

// From -1 to 1.
vec4 signed_dice(uint identity, uint throw_number) { return dice(identity, throw_number) * 2.0 - 1.0; }

// Where a stroke stands in the queue when only some are wanted, from 0 to 1.
struct Lots {
  float detail;
  float value;
  float material;
  float edge;  // of a subject that dissolves
};

Lots lots_of(uint identity) {
  vec4 lots = dice(identity, kLotThrow);
  return Lots(lots.x, lots.y, lots.z, lots.w);
}

// 1 or -1, for a stroke that may run either way.
float either_way(uint identity) { return dice(identity, kFirstSubjectThrow).x < 0.5 ? -1.0 : 1.0; }

// Where its own patch of the grain starts, within 0 and 1.
vec2 grain_start(uint identity) {
  return vec2(signed_dice(identity, kMixingThrow).w * 0.49 + 0.5, dice(identity, kBrushThrow).w * 0.99);
}

#endif
