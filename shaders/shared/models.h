// What the models' shaders are told.
#ifndef PLEINAIR_SHARED_MODELS_H
#define PLEINAIR_SHARED_MODELS_H

#include "shared/paint.h"

BEGIN_SHARED

// Each anchor has a place for three strokes, in the order that they are painted: an edge, a filling and a feature.
const int kEdgeStroke = 0;
const int kModelStrokes = 3;

struct MeshVertex {
  vec3 position;
  uint color;  // square roots, then alpha, as four bytes
  vec2 uv;
  uvec2 normal;  // as three signed 16-bit shares, and then the number of its material
};

// One place where a model stands. A transform is three rows, from the model to the camera of this picture.
struct Copy {
  vec4 now[3];
  vec4 next[3];
  vec4 previous[3];
  // The land shades it below this height: that at the camera's own x and y, after the rise along each. Then its blur.
  vec4 land_shadow;
  vec4 lots;  // its own, from 0 to 1
  // From afar, all of it has the sunlight of this position. Then how far it is lit pixel by pixel instead.
  vec4 sun_spot;
  vec2 stand;  // as in a Tag
  vec2 unused;
};

const int kCopyTexels = 13;
// Where its members lie among them.
const int kLandShadowTexel = 9, kLotsTexel = 10, kSunSpotTexel = 11, kStandTexel = 12;

struct ModelAnchor {
  uint first_index;  // of its triangle
  uint identity;
  uint copy;
  uint crease_way;  // along the triangle's two sides from its first corner, as two halves
  vec2 shares;      // of its second and third corners
  // In the model's own units: the spacing of its level, which is below 0 on the coarsest, and the way to a crease.
  float spacing;
  float to_crease;
  // The way to the next surface over its front and under its back. The depth of the picture is too coarse to tell
  // a wall from the shutter on it.
  vec2 gaps;
  vec2 unused;
};

// A piece of an edge of the mesh.
struct MeshEdge {
  uvec2 ends;
  uvec2 wings;  // the third corners of the two triangles that share it
  vec2 span;    // the piece's, as shares of the edge
  float reach;  // the whole edge's length, in the model's own units
  float creased;
};

// One part of one model.
struct ModelBlock {
  Layer layers[kModelStrokes];
  Handling handling[kModelStrokes];
  int first_copy;
  int first_anchor;
  int count;  // of its anchors, or of the edges that are traced
  int all_anchors;
  float cutoff;
  float variety;
  float lowest;  // in the model's own units
  float extent;
  float is_hole;
  int shadow_map;
  float weathering;
  float snow_fade;
  vec3 snow_color;
  float snow_height;  // of the season's snow, above the camera
  uint first_label;
  PADDING(3)
};

// Strokes get no finer nearer than this, in metres.
const float kNearestStrokes = 0.25F;
// Guard: so that the anchors on a face that is seen edge on stay bounded.
const float kLeastModelFacing = 0.17F;
const float kAnchorFade = 0.12F;
// In frame heights: an edge is drawn in ink from this length on.
const float kLeastInkedEdge = 0.003F;

RULE float anchor_lot(uint identity) { return float(identity >> 16) / 65536.0F; }

// The share of a level's anchors that make up the wanted spacing, with all those of coarser levels.
RULE float kept_share(float wanted_spacing, float spacing) {
  float density = spacing * spacing / (wanted_spacing * wanted_spacing);
  return spacing < 0.0F ? density : density - 1.0F / 3.0F;
}

const int kModelShadowMaps = 4;
const int kModelShadowTexels = 1024;

// Each map is this many times as wide as the one before.
const float kModelShadowRatio = 4.5F;

// Across the sun's rays, in metres.
RULE float model_shadow_radius(int map) { return 18.0F * pow(kModelShadowRatio, float(map)); }
RULE float model_shadow_texel(int map) { return 2.0F * model_shadow_radius(map) / float(kModelShadowTexels - 8); }

struct ModelShadowBlock {
  vec3 across;  // with `upward`, the plane that faces the sun
  int has_casters;
  vec3 upward;
  PADDING(1)
  vec4 middle;                     // of the maps: x and y in that plane
  vec4 corners[kModelShadowMaps];  // on the world's grid of texels
};

END_SHARED

#endif
