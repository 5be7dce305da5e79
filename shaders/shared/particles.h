// What the particles' shaders are told.
#ifndef PLEINAIR_SHARED_PARTICLES_H
#define PLEINAIR_SHARED_PARTICLES_H

#include "shared/paint.h"

BEGIN_SHARED

const float kGravity = 9.81F;

// Stones feel the ground in nested fields around their source. Each has 3 by 3 blocks, and is two levels coarser than
// the one before.
const int kStoneFields = 4;
const int kFieldBlocksAcross = 3;
const int kFieldBlocks = kFieldBlocksAcross * kFieldBlocksAcross;

// Of a stone that has a body. It has a mark on each, and one for its shadow.
const int kStoneFaces = 20;

// On one frame. Its position is from its source.
struct Stone {
  vec3 position;
  float clearance;  // of its middle over the ground
  vec3 velocity;
  float turned;  // in radians
};

// What the particles of one item are, on any frame.
struct Swarm {
  vec3 velocity;
  float radius;  // of each, before `variety`
  float variety;
  uint seed;
  int count;
  int over;
};

// One frame's step of the stones.
struct FallBlock {
  Swarm swarm;
  vec4 fields[kStoneFields];  // the source in its texels, and its texels to a metre
  float source_radius;
  float spread;
  float bounce;
  float friction;
  float source_height;
  float step_seconds;
  int steps;
  int age;  // the frames from `start` to the end of this step
};

// Weather is a box of particles that repeats without end, in a few sizes. Each particle has one of a few paces.
const int kWeatherBoxes = 3;
const int kWeatherPaces = 4;
const float kBoxRatio = 3.0F;
// In a box's sides: the sphere of it that shows lies this far ahead of the camera.
const float kBoxAhead = 0.3F;

struct Pace {
  vec3 velocity;
  float phase;   // of its flutter
  vec4 to_next;  // metres, and then the change of phase
  vec4 to_previous;
  vec4 shifts[kWeatherBoxes];  // as shares of a side, from the middle of the sphere that shows
};

struct ParticleBlock {
  Layer layer;
  Handling handling;
  Handling shadow_handling;
  Swarm swarm;
  vec3 color;
  float amount;
  vec3 source;  // of stones
  float age;    // in frames since `start`
  vec3 low;     // of the subject's bounds
  float fade;
  vec3 high;
  float life_left;
  int first;          // of the particles that one dispatch places
  int marks;          // of each stone
  float between;      // the share of the way from the earlier of two frames
  float shown_since;  // the age of the shot's first frame
  float box_side;     // of the smallest
  float flutter;      // in metres
  int first_body;
  int last;          // past them
  vec2 source_axis;  // the map's x there, as long as a metre of it is
  uint label;
  PADDING(1)
  Pace paces[kWeatherPaces];
};

END_SHARED

#endif
