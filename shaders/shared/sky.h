// What the sky's passes are told, and the rules that its plan and its shaders share.
//
// Its strokes lie on a lattice over the dome's stereographic map, which has the zenith at its centre and the horizon at
// radius 1, and keeps cells square everywhere.
#ifndef PLEINAIR_SHARED_SKY_H
#define PLEINAIR_SHARED_SKY_H

#include "shared/lattice.h"

BEGIN_SHARED

// The lattice ends at this radius, 9.5 degrees short of straight down.
const real kSkyRadius = 12.0;

RULE real3 dome_direction(real2 spot) {
  real squared = dot(spot, spot);
  return real3(2.0 * spot, 1.0 - squared) / (1.0 + squared);
}

// The distance on the map between strokes that are `angle` radians apart in the picture's middle. `ahead` is the cosine
// from the view axis. It grows with the radius and with `ahead`.
RULE real dome_spacing(real angle, real squared_radius, real ahead) {
  return angle * 0.5 * (1.0 + squared_radius) * clamp(ahead / kEvenCosine, 1e-3, 1.0);
}

struct SkyBlock {
  float cloud_cover;
  float cloud_size;
  float cloud_drift;
  float bare_below;  // 1 where the land ends in bare canvas
  float stroked;     // 1 if strokes cover the backdrop
  PADDING(3)
};

struct SkyStrokeBlock {
  Handling handling[kMaxLayers];
};

// The grid over the picture at whose corners a painted backdrop is shaded.
struct BackdropBlock {
  vec2 cell;
  vec2 in_picture;  // the share of its map
};

// One stroke of the sun, the moon or a star.
struct SkyLight {
  vec3 direction;
  float opacity;
  vec3 along;
  uint identity;
  vec3 color;
  float setting;  // it fades out over this height above the horizon, in radians
  vec2 half_size;
  PADDING(2)
};

struct SkyLightsBlock {
  Layer layer;
  Handling handling;
  int count;
  PADDING(3)
};

struct SkyImageBlock {
  Camera camera;  // that would have taken it; with no focal length for a panorama
  vec2 span;      // in frame heights, or radians for a panorama
  PADDING(2)
};

END_SHARED

#endif
