// The structures that the CPU and the shaders share, read as both C++ and GLSL. Members come in groups of
// 16 bytes, so that C++, std140 and std430 lay them out alike. Colours are linear. Positions are metres from
// the camera. Lengths on the picture are frame heights, from its middle, with y up.
#ifndef PLEINAIR_SHARED_BLOCKS_H
#define PLEINAIR_SHARED_BLOCKS_H

#include "shared/bindings.h"
#include "shared/constants.h"

#ifdef __cplusplus
#include <glm/glm.hpp>
namespace pleinair::glsl {
using glm::ivec2, glm::ivec4, glm::uint, glm::uvec2, glm::uvec4, glm::vec2, glm::vec3, glm::vec4;
#endif

const int kAlongSlope = 0;
const int kAlongContour = 1;
const int kFixedAngle = 2;

const int kNoSky = 0;
const int kPaintedSky = 1;
const int kImageSky = 2;

struct Camera {
  vec3 right;
  float focal;
  vec3 up;
  float view_height;  // 0 in perspective
  vec3 forward;
  float far;
  vec3 position;  // in the world for the frame's own camera; from that camera for any other
  float pixel;    // the side of one
};

struct ViewBlock {
  Camera camera;
  vec2 half_extent;
  vec2 pixels;
  float mesh_base;
  float mesh_rate;
  float clearance;
  float cell_m;
  vec4 painted;  // the corners of the land
  vec2 spacing_m;
  vec2 eye_remainder;  // from the finest level's lattice point eye_lattice to the camera
  ivec2 eye_lattice;
  int top_level;
  int window_side;  // of each level's layer of the pointer texture
  int depth_tile;   // pixels along a side of a depth tile
  int unused;
  vec2 clip_extent;                // half_extent with the guard band
  vec4 eye_in_window[kMaxLevels];  // in texels
};

struct MaterialRule {
  vec3 color;
  float amount;
  vec3 second_color;
  float aspect;
  vec2 heights;
  vec2 slopes;
};

// All that the cached maps depend on. When it changes they are baked again.
struct PaletteBlock {
  vec3 sun;
  float softness;
  vec3 sunlight;
  float shadows;
  vec3 shade;
  float occlusion;
  vec3 sunny_color;
  float sunny_amount;
  vec2 sunny_direction;
  vec2 heights;
  float modelling;
  float roughness;
  float value_groups;
  float grouping;
  float variation;
  float photo;
  int ramp_stops;
  uint seed;
  vec2 spacing_m;
  int patch_level;  // of the largest patches of colour
  float photo_brightness;
  vec4 ramp[kMaxRampStops];  // a colour and its height
  MaterialRule rules[kMaterials - 1];
};

struct Layer {
  float spacing;
  float reach;
  float lead;
  float opacity;
  vec3 color;
  float own_color;  // 1 if it paints in `color`
  float detail;
  float overhang;
  float darker_than;
  float unused;
};

// How a layer paints one material.
struct Handling {
  int first_brush;
  int brush_count;
  int direction;
  float angle;
  vec2 half_size;
  vec2 unused;
};

struct SkyLook {
  vec3 zenith;
  float glow;
  vec3 horizon;
  float cloud_cover;
  vec3 glow_color;
  float cloud_size;
  vec3 cloud_color;
  float cloud_drift;
  vec3 cloud_shade;
  int kind;
  vec3 sun;
  float bare_below;  // 1 where the land ends in bare canvas
  Camera image;      // that would have taken the sky image; with no focal length for a panorama
  vec2 image_span;   // in frame heights, or radians for a panorama
  float stroked;     // 1 if strokes cover it
  float unused;
};

struct HazeLook {
  vec3 color;
  float density;  // a metre, at the floor
  float floor_height;
  float falloff;  // a metre of height
  float water_reflection;
  float unused;
};

struct StrokeLook {
  float curve;
  float foreshortening;
  float streaks;
  float fade;
  float position_jitter;
  float size_jitter;
  float angle_jitter;
  float value_jitter;
  float hue_jitter;
  float boil;
  int boil_step;
  uint seed;
  float ragged;
  float unused;
  vec2 unused_too;
};

struct MediumLook {
  vec3 paper;
  float bare;
  vec3 tint;
  float tint_amount;
  float underpainting;
  float wash;
  float saturation;
  float pigment_amount;
  float grain_size;
  float grain_amount;
  float granulation;
  int pigment_count;
  vec4 pigments[kMaxPigments];
};

struct ReliefLook {
  vec3 lamp;  // a direction, or the position of a spot
  float strength;
  vec3 target;
  float cone_cosine;  // 0 for a directional lamp
  float specular;
  float shininess;
  vec2 unused;
};

struct InkLook {
  vec3 color;
  float opacity;
  float width;
  float taper;
  float broken;
  float silhouettes;
  float ridges;
  float unused;
  vec2 unused_too;
};

struct LookBlock {
  SkyLook sky;
  HazeLook haze;
  StrokeLook strokes;
  MediumLook medium;
  ReliefLook relief;
  InkLook ink;
  Layer layers[kMaxLayers];
  Handling handling[kMaxLayers * kMaterials];
};

// What differs from one draw or dispatch to the next. Each pass reads the members that it needs.
struct PassBlock {
  int count;
  int capacity;
  int layered;
  int outer_axis;
  int inner_step;
  float on_ground;  // the weights of the two kinds of stroke fragment
  float overhanging;
  float cut_depth;  // what lies beyond it is held out
  vec4 rectangle;
  float weight;
  int in_world;
  ivec2 unused;
  Camera next;
  Camera previous;
};

struct BakeJob {
  ivec2 block;
  int level;
  int slot;
  ivec2 corner;  // of the part of the block's maps that is baked
  ivec2 size;
  int parent_slot;  // -1 on the top level
  int first_texel;  // within that part
  ivec2 unused;
};

const int kBakeJobTexels = 1024;

struct StrokeTile {
  vec2 corner;
  vec2 cell;
  uvec2 first_cell;  // wrapped, for hashing
  int level;
  int layer;
  float densest_level;  // no stroke in it is wanted at a lower level
  float unused;
  vec2 unused_too;
};

// The head of the buffer of FoundTiles. GL reads the command that places their strokes from it.
struct Found {
  uint dispatch_x;
  uint dispatch_y;
  uint dispatch_z;
  uint sites;
};

// For each row of a tile: masks of the cells that were placed and of those that show, and the index of its first
// stroke.
struct FoundTile {
  uint any_shown;
  uint placed[kTileCells];
  uint shown[kTileCells];
  uint first[kTileCells];
};

struct GroundVertex {
  vec3 position;
  uint color;  // premultiplied, as pack_color has it
  // For AOVs alone.
  uint albedo;  // and how solid the ground is
  uint normal;  // x and y
  float mist;
  float unused;
};

struct Stroke {
  vec4 frame;   // its centre, and from there to its tip
  vec4 shape;   // half its width, its bend, its opacity, and the opacity of its overhang
  vec4 limits;  // depth codes: hidden by ground before x, overhanging ground after z; y and w are the slopes
  vec4 color;   // and its row in the brush atlas, plus a fraction that shifts the grain
  vec4 streak;  // its second colour less its first, and its level in the atlas, plus another
  vec4 normal;  // and its mist
  vec4 albedo;  // and its depth
};

const int kStrokeVectors = 7;

const float kFaintestCrest = 0.1F;

struct InkSegment {
  vec4 ends;
  vec2 half_widths;
  vec2 depths;
  vec2 slack;  // by how much the ground may lie in front of each end
  vec2 opacities;
};

// The head of the count buffer. GL reads commands from it: ink has both, and strokes the second.
struct Counts {
  uvec4 dispatch;
  uvec4 draw;
};

// The shaders that look up blocks.
const int kGroundLookups = 0;
const int kCullingLookups = 1;
const int kPlacingLookups = 2;
const int kTracingLookups = 3;
const int kPenLookups = 4;
const int kLookers = 5;

struct Tally {
  uint strokes;
  uint area;  // in units of kTallyArea square frame heights
  uint area_wraps;
  uint missing_blocks[kLookers];
  uint overflows;
};

const float kTallyArea = 1e-6F;

#ifdef __cplusplus
}  // namespace pleinair::glsl
#endif
#endif
