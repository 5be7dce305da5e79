// What the clouds' passes are told. docs/how-clouds-are-painted.md defines the words.
#ifndef PLEINAIR_SHARED_CLOUDS_H
#define PLEINAIR_SHARED_CLOUDS_H

#include "shared/paint.h"

BEGIN_SHARED

// The kinds of cloud. The first two have bodies.
const int kHeap = 0;
const int kSheet = 1;
const int kStreak = 2;
const int kWisp = 3;
const int kCloudKinds = 4;

// One stroke of a shape. Lengths are shares of the cloud's width, and the middle of its base is the origin.
struct Puff {
  vec3 center;
  float radius;
  vec3 normal;   // for the light; or the way that a fibre runs
  float squash;  // its height over its width; or a fibre's breadth over its length
  vec3 outward;  // from the puff that it grows on
  int level;
};

struct Cloud {
  vec3 foot;
  float width;
  vec2 turn;      // the cosine and the sine
  float stretch;  // multiplies its heights
  float presence;
  vec3 to_next;
  uint identity;
  vec3 to_previous;
  int kind;
  int first_lobe;  // among all puffs
  int lobe_count;
  PADDING(2)
};

// A puff of a cloud, as a stroke or as a part of its body.
struct ListedPuff {
  uint cloud;
  uint puff;
  uint copy;  // 0 for the stroke itself, then its dabs; or kOutlineCopy
  float presence;
};

const uint kOutlineCopy = 255U;
const int kSphereVertices = 42;

// Which of the style's brushes paint a stroke.
const int kBillowsTouch = 0;
const int kWispsTouch = 1;
const int kCloudDabsTouch = 2;
const int kCloudTouches = 3;

struct CloudsBlock {
  Handling handling[kCloudTouches];
  Layer marks;
  Layer dabs;
  float variety;
  float outline;  // its width
  float grouping;
  int count;  // of the list that a shader is given
};

// The map of their shadows lies on the plane at a height of 0, as seen from the sun.
const int kCloudShadeTexels = 448;

struct CloudShadeBlock {
  vec2 corner;  // from the camera, on that plane
  vec2 slope;   // the way toward the sun, for each metre of height
  vec2 drift;   // of the clouds, in texels and wrapped, so that ragged edges travel with them
  float texel;
  float strength;
  float deck_height;  // of an overcast
  PADDING(3)
};

END_SHARED

#endif
