// What a body or a stroke says of itself for plates, mattes and the shadow AOV.
#ifndef PLEINAIR_SHARED_TAGS_H
#define PLEINAIR_SHARED_TAGS_H

#include "shared/language.h"

BEGIN_SHARED

// The stand of paint that is part of no thing, and goes to a plate by its own depth.
const float kLoose = 2e10F;

// A label is an index among its subject's own, or one of these. The first leaves the mattes under it as they are.
const uint kNoLabel = 0x7FFFFFFFU;
// For a body whose subject surveys it pixel by pixel.
const uint kSurveyed = 0x7FFFFFFEU;
// With this bit, the rest holds the shares of labels 1 to 5, and label 0 has what they leave.
const uint kMixedLabel = 0x80000000U;

struct Tag {
  // The depths of the foot of the thing that it is part of, at the start and at the end of a changeover.
  vec2 stand;
  uint label;
  float shadow;  // the share of the sun that is cut off
};

// Where a plate ends.
struct Cut {
  vec2 about;  // its depths at the start and at the end of a changeover
  float depth;
  float band;  // the metres over which a thing that stands still changes plates; 0 where things are sliced
};

// From 0 behind a cut to 1 before it. A thing on the cut is behind it.
RULE float share_passed(Cut cut, vec2 stand) {
  vec2 past = stand - cut.about + cut.band;
  float crossing = max(past.y - past.x, past.x - past.y) + 2.0F * cut.band;
  return clamp(0.5F - (past.x + past.y) / (2.0F * max(crossing, 1e-9F)), 0.0F, 1.0F);
}

// A thing fades into the nearer plate before it fades out of the farther one, so their stack always shows it whole.
RULE float thing_before(Cut cut, vec2 stand) { return min(2.0F * share_passed(cut, stand), 1.0F); }
RULE float thing_beyond(Cut cut, vec2 stand) { return min(2.0F - 2.0F * share_passed(cut, stand), 1.0F); }

// Mattes are painted in batches, three to a sheet. The last of all is the sum of every label, in the batch or not.
const int kMatteSheets = 6;
const int kBatchLabels = 3 * kMatteSheets - 1;

struct MatteBlock {
  ivec4 labels[kMatteSheets];  // x, y and z, among the labels of the shot; -1 for none
  int first;                   // is added to a subject's own labels
  float weight;                // of this picture in the frame
  PADDING(2)
};

// A pixel keeps this many labels. Each is a float whose bits are kLeastRank, plus its coverage and then its label in
// kRankBits each. So they sort as floats, and none is a denormal or a NaN.
const int kRankSheets = 2;
const int kRanks = 4 * kRankSheets;
const uint kRankBits = 15U;
const uint kRankMask = 0x7FFFU;
const uint kLeastRank = 0x800000U;

END_SHARED

#endif
