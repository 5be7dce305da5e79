// What nature's passes are told. docs/how-plants-are-painted.md defines the words.
#ifndef PLEINAIR_SHARED_NATURE_H
#define PLEINAIR_SHARED_NATURE_H

#include "shared/paint.h"

BEGIN_SHARED

const int kMaxKinds = 64;

// Which of the style's brushes paint a mark, in the order of `style.plants`. Dabs come last.
const int kLeavesTouch = 0;
const int kNeedlesTouch = 1;
const int kFrondsTouch = 2;
const int kBladesTouch = 3;
const int kStoneTouch = 4;
const int kWoodTouch = 5;
const int kTwigsTouch = 6;
const int kBloomsTouch = 7;
const int kSpiresTouch = 8;
const int kCrownsTouch = 9;
const int kShadowsTouch = 10;
const int kDabsTouch = 11;
const int kTouches = 12;

// What a mark shows.
const int kFoliage = 0;
const int kWood = 1;
const int kTwigs = 2;
const int kBloom = 3;
const int kSkirt = 4;  // grass against its foot
const int kCrack = 5;
const int kContactShadow = 6;
const int kFarShadow = 7;

// Among nature's labels.
const uint kLeafLabel = 0U;
const uint kWoodLabel = 1U;
const uint kBlossomLabel = 2U;
const uint kGrassLabel = 3U;
const uint kFlowerLabel = 4U;
const uint kStoneLabel = 5U;

// How it lies: along a line in the world, level on the picture, or flat on the plane across its normal.
const int kAlongLine = 0;
const int kLevel = 1;
const int kOnPlane = 2;

// Marks fade in and out over this much detail.
const float kMarkFade = 0.3F;
const float kAlways = 100.0F;

// One stroke of a figure. Lengths are shares of the plant's height, and the foot is at the origin.
struct Mark {
  vec3 position;
  float extent;  // its length, which is not a name that every compiler takes
  vec3 along;
  float width;
  vec3 normal;     // 0 for one that always faces the eye
  float openness;  // 1 on the outside of a crown, and less within
  float comes;     // the details between which it is there
  float goes;
  float sag;      // toward the sky, as in a Sketch
  float sunward;  // how far one that faces the eye moves and turns toward the sun; below 0 for a shadow
  int touch;
  int shows;
  int lie;
  float steadiness;
};

// A solid part of a figure: three rings around a line.
struct Mass {
  vec3 from;
  float comes;
  vec3 to;
  int shows;
  vec3 radii;
  float inset;    // of the outer rings from the ends, as a share of the length
  float recedes;  // the share of its size that it loses close up
  PADDING(3)
};

const int kMassSides = 6;
const int kMassVertices = 3 * kMassSides + 2;

// A part of a figure's shadow: the cone between two spheres.
struct Blot {
  vec3 from;
  float from_radius;
  vec3 to;
  float to_radius;
  int shows;
  float solidity;
  PADDING(2)
};

struct Standing {
  vec3 foot;
  float height;
  float width;   // the metres that a figure's unit spans sideways
  float detail;  // octaves by which it is larger than its smallest marks
  float presence;
  float on_drawn_ground;  // how far its foot moves onto the ground as that is drawn
  uint identity;
  int kind;
  float crowding;  // 0 for a lone plant, and 1 in a wood
  uint slope;      // of the ground, as two halves
  vec2 rise;       // of its foot, to the next picture and to the previous one
  vec2 unused;
};

// What the GPU makes of a Standing. A lean is how far the wind moves its top, as a share of its height.
struct Seated {
  Standing standing;
  vec4 turn;  // the columns of a matrix
  vec4 warp;  // its own lean, and the depth and phase of its swelling
  vec2 lean;
  float planned_z;
  float gust;
  vec2 next_lean;
  vec2 previous_lean;
};

// Up to kRunSlots strokes of one plant. A mark has a slot for each of its copies.
struct Run {
  uint plant;
  uint first_slot;  // counted from the first of all marks
  uint count;
  uint copies;  // how many, in the low byte, and the number of the first
};

// Copy 0 is the mark itself. Its dabs follow, and then the parts of its outline. kBehind is added to any of these for
// the far side of a crown, which is painted before the wood.
const uint kBehind = 32U;
// It comes at this detail, and is painted with this much less.
const float kBehindComes = 2.6F;
const float kBehindCoarser = 0.9F;
const uint kFirstOutline = 16U;
const uint kOutlineCopies = 3U;
const uint kCopyBits = 6U;
// Taste: the dabs on a mark that is two spacings long and wide.
const float kDabsOnMark = 2.0F;
// Twigs show where less than this share of the leaves is there.
const float kTwigsShowBelow = 0.8F;

// On one mark of a plant, where a frame's height spans `span` metres.
RULE float most_dabs(Standing plant, float span, float spacing) {
  float spacings = plant.height / span * exp2(-plant.detail) / spacing;
  return min(kDabsOnMark * 0.7F * spacings * spacings, float(kFirstOutline - 1U));
}

// Guard: how far a mark's copies reach past it.
RULE float margin_of_copies(Layer dabs, Handling handling, float outline) {
  return 2.0F * handling.half_size.x + dabs.spacing + outline;
}

// A tree in a wood has no shadow of its own at its foot until it is near.
RULE float foot_share(Standing plant) {
  return max(1.0F - smoothstep(0.2F, 0.6F, plant.crowding), smoothstep(2.5F, 3.2F, plant.detail));
}

RULE bool has_foot(Standing plant) { return foot_share(plant) > 0.0F; }

const uint kRunSlots = 32U;
// Threads in the one group that lists the strokes.
const int kListingThreads = 256;

struct KindLook {
  vec3 color;
  float leaves;
  vec3 second_color;
  float blooms;
  vec3 bark;
  float sway;
  vec3 bloom_color;
  float ground;
  float spread;
  int is_stone;
  int is_tuft;
  PADDING(1)
};

const int kWindWaves = 6;

struct Wind {
  vec4 waves[kWindWaves];  // radians a metre along x and y, the phase at the camera, and the weight
  vec2 push;
  vec2 phases;  // of two swings that each plant mixes in its own way
};

struct NatureBlock {
  KindLook kinds[kMaxKinds];
  Handling handling[kTouches];
  Layer marks;
  Layer dabs;
  Wind wind;
  Wind next_wind;
  Wind previous_wind;
  vec3 dark_color;
  float darker_than;  // 0 where the style has no darks
  float variety;
  float contrast;
  int plant_count;
  int run_count;
  float outline;  // its width; 0 for none
  int mass_count;
  float skirts;  // the share of them that is there
  int capacity;  // in strokes
};

// The shadow map is this many squares side by side, each around the camera and four times as wide as the last.
const int kShadeMaps = 3;
const int kShadeTexels = 768;
const float kFinestShadeTexel = 0.14F;
// A receiver uses a square out to this share of its half width.
const float kShadeReach = 0.97F;

RULE float shade_texel(int map) { return kFinestShadeTexel * float(1 << (2 * map)); }
RULE float shade_radius(int map) { return 0.5F * float(kShadeTexels) * shade_texel(map) * kShadeReach; }

struct ShadeBlock {
  vec3 across;  // with `upward`, the plane that faces the sun
  int has_casters;
  vec3 upward;
  PADDING(1)
  vec4 corners[kShadeMaps];  // x and y in that plane, on the world's grid of texels
};

// A plant whose radius is less than this many of a map's texels is left out of it.
const float kLeastBlotTexels = 0.35F;

// A blot on a map. Each end has x and y in texels, its metres toward the sun, and its radius in texels.
struct CastBlot {
  vec4 from;
  vec4 to;
  vec2 foot;  // of its plant, in texels
  float strength;
  float dapple;  // the texels across a fleck of sun; 0 for none
};

struct CastingBlock {
  int count;
  PADDING(3)
};

END_SHARED

#endif
