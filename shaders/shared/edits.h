// The closed form of each edit of the ground. A spot is in metres from the corner of its cell.
#ifndef PLEINAIR_SHARED_EDITS_H
#define PLEINAIR_SHARED_EDITS_H

#include "shared/language.h"
#include "shared/terrain.h"

BEGIN_SHARED

// A block's heights are cut into cells. Each lists the edits that reach it, and after each its segments that do.
const int kEditCellTexels = 12;
const int kEditCellsAcross = kHeightSide / kEditCellTexels;
const int kEditCells = kEditCellsAcross * kEditCellsAcross;
// In texels: the way to the edge of the paint is known this far from it.
const float kPaintReach = 3.0F;

const int kCrater = 0;
const int kRaise = 1;
const int kFlatten = 2;
const int kChannel = 3;
const int kPaint = 4;
const int kWave = 5;
const int kMorph = 6;

const int kDisc = 0;
const int kStrip = 1;
const int kArea = 2;

// A crater ends at this many radii. A channel's bed is level over this share of its width.
const float kCraterEnds = 1.5F;
const float kBedShare = 0.7F;

// As one level of the terrain holds it. Lengths are in metres. All members are floats, so that it is read as texels.
struct Edit {
  float kind;
  float shape;
  float segments;
  float winding;  // of an area, at the cell's reference spot

  float half_width;  // or the radius
  float falloff;
  float size;      // its depth, height or amplitude
  float strength;  // the share of its change of height that is made

  float level;       // with is_level; for an area, the sum of those of the outlines around the reference spot
  float is_level;    // 1 if it has one level throughout
  float reach;       // from its segments
  float morph_slot;  // which of the other DEMs

  float rim;
  float wavelength;
  float travelled;  // less any whole wavelengths
  float front;

  vec4 color;  // square roots; alpha is 0 if it has none

  float paint_width;  // half of it
  float material;     // -1 for none, 0 for open ground, and then the shares of matter
  float presence;     // of its color, its material and its clearing
  float clears;       // 1 for trees and bushes, and 2 for all plants
};

const int kEditTexels = 6;

struct EditSegment {
  vec2 from;
  vec2 to;
  vec2 levels;
  float shrunk;  // the share of the reach that is added to the way to it, while its line is only a dot
  float unused;
};

// What an edit's segments say about a spot.
struct Nearest {
  vec2 offset;
  float apart;
  float winding;
  vec2 level;         // weighed, and its weight
  float wound_level;  // summed over the outlines around it
};

// Off the middle, where no grid of vertices is likely to put an edge.
RULE vec2 reference_spot(vec2 texel_m) { return texel_m * vec2(6.137F, 5.871F); }

RULE float cross2(vec2 a, vec2 b) { return a.x * b.y - a.y * b.x; }

RULE Nearest nothing_near(Edit edit) {
  Nearest nearest = {vec2(0.0F), edit.reach, edit.winding, vec2(0.0F), edit.level};
  return nearest;
}

RULE Nearest with_segment(Nearest nearest, Edit edit, EditSegment segment, vec2 spot, vec2 reference) {
  vec2 along = segment.to - segment.from;
  float share = clamp(dot(spot - segment.from, along) / max(dot(along, along), 1e-12F), 0.0F, 1.0F);
  vec2 offset = spot - segment.from - along * share;
  float apart = length(offset) + segment.shrunk * edit.reach;
  nearest.offset = apart < nearest.apart ? offset : nearest.offset;
  nearest.apart = min(nearest.apart, apart);

  // The nearest segment's level would jump on the inside of a bend.
  float part = min(apart / edit.reach, 1.0F);
  float closeness = (1.0F - part) / (part * part + 0.002F);
  nearest.level += vec2(mix(segment.levels.x, segment.levels.y, share), 1.0F) * closeness * closeness;

  bool on_left = cross2(along, spot - segment.from) > 0.0F;
  bool crossed = on_left != (cross2(along, reference - segment.from) > 0.0F) &&
                 (cross2(spot - reference, segment.from - reference) > 0.0F) !=
                     (cross2(spot - reference, segment.to - reference) > 0.0F);
  float entered = crossed ? (on_left ? 1.0F : -1.0F) : 0.0F;
  nearest.winding += entered;
  nearest.wound_level += entered * segment.levels.x;
  return nearest;
}

// The metres from the edge of its paint; below 0 inside.
RULE float past_paint(Edit edit, Nearest nearest) {
  if (int(edit.shape) != kArea) return nearest.apart - edit.paint_width;
  return nearest.winding > 0.5F ? -nearest.apart : nearest.apart;
}

// `base` has only the morphs. Materials and plants go by that, so that a wave does not turn grass to snow.
struct Heights {
  float edited;
  float base;
};

// `targets` are the heights of the other DEMs.
RULE Heights with_edit(Heights heights, Edit edit, Nearest nearest, vec4 targets) {
  int kind = int(edit.kind);
  bool is_area = int(edit.shape) == kArea;
  float apart = is_area && nearest.winding > 0.5F ? 0.0F : nearest.apart;
  float part = apart / max(edit.half_width, 1e-6F);
  float plateau = 1.0F - smoothstep(0.0F, max(edit.falloff, 1e-6F), apart - edit.half_width);
  // Far inside an area no segment is near.
  vec2 weighed = nearest.level + 1e-9F * vec2(nearest.wound_level / max(nearest.winding, 1.0F), 1.0F) *
                                     (is_area && apart <= 0.0F ? 1.0F : 0.0F);
  float level = edit.is_level > 0.0F ? edit.level : weighed.x / max(weighed.y, 1e-30F);
  float dome = max(1.0F - part * part, 0.0F);
  float change = 0.0F;
  if (kind == kCrater) {
    float outside = clamp((kCraterEnds - part) / (kCraterEnds - 1.0F), 0.0F, 1.0F);
    float bowl = part * part * (1.5F - 0.5F * part * part);
    change = edit.size * (part < 1.0F ? (1.0F + edit.rim) * bowl - 1.0F : edit.rim * outside * outside);
  } else if (kind == kRaise) {
    change = edit.size * (is_area ? plateau : dome * dome);
  } else if (kind == kFlatten) {
    change = (level - heights.edited) * plateau;
  } else if (kind == kChannel) {
    change = (level - edit.size - heights.edited) * (is_area ? plateau : 1.0F - smoothstep(kBedShare, 1.0F, part));
  } else if (kind == kWave) {
    change = edit.size * sin(6.2831853F * (fract((apart - edit.travelled) / edit.wavelength) + 0.25F)) *
             (1.0F - smoothstep(0.5F, 1.0F, part)) * smoothstep(0.0F, edit.wavelength, edit.front - apart);
  } else if (kind == kMorph) {
    float target = targets[int(edit.morph_slot)];
    change = target - heights.edited;
    heights.base += (target - heights.base) * edit.strength;
  }
  heights.edited += change * edit.strength;
  return heights;
}

// The share of a texel that it covers.
RULE float covered_share(float past, float half_width, float texel_m) {
  return clamp(0.5F - past / texel_m, 0.0F, 1.0F) - clamp(0.5F - (past + 2.0F * half_width) / texel_m, 0.0F, 1.0F);
}

// Where edits have made the ground too steep for soil. The numbers are taste.
RULE float scarp_share(vec2 edited_slope, vec2 base_slope) {
  return smoothstep(0.85F, 1.2F, length(edited_slope)) * smoothstep(0.15F, 0.4F, length(edited_slope - base_slope));
}

struct EditingBlock {
  vec2 spacing_m;
  PADDING(2)
};

END_SHARED

#endif
