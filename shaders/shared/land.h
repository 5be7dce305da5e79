// What the land's passes are told, and the rules that its plan and its shaders share.
#ifndef PLEINAIR_SHARED_LAND_H
#define PLEINAIR_SHARED_LAND_H

#include "shared/lattice.h"
#include "shared/trails.h"

BEGIN_SHARED

// Open ground, forest, rock, snow and water.
const int kMaterials = 5;
// Among the rules, and among a texel's shares of matter. Neither has open ground.
const int kForest = 0;
const int kRock = 1;
const int kSnow = 2;
const int kWater = 3;
const int kMaxRampStops = 8;
const int kMaxClearings = 256;

const int kTileVertices = (kTileCells + 1) * (kTileCells + 1);
// The maps are read this many levels finer than the mesh.
const float kMapLevelBias = 1.0F;
// A frame's blocks reach this many texels past its ground, at every level.
const int kLookupReach = 8;
// Limits of a lattice cell's area on screen, against that of one that faces the camera.
const real kLeastFacing = 1.0 / 48.0;
const real kMostFacing = 32.0;
// Strokes never count as nearer than this share of the distance that the mesh goes by.
const real kNearestShare = 0.3;

// Taste: near ground is laid in as a bed for plants, while a frame's height spans up to so many metres of it.
const float kWhollyLaidInSpan = 110.0F;
const float kLastLaidInSpan = 520.0F;

// On a round world the two charts are cross-faded over this many of the mesh's cells on each side of the seam.
const float kSeamCells = 5.0F;

// `clearance` stands in for the camera's height over every spot, so that the mesh's level depends on x and y alone.
RULE real mesh_distance(real2 spot, real clearance) { return length(real3(spot, clearance)); }

// In samples.
RULE real mesh_cell(real base, real rate, real distance) { return base + rate * distance; }

// The levels by which the maps are coarser for ground that lies this far aside. On a round world the land goes on to
// the horizon, and from `far_m` on it is only a sliver of the picture.
RULE real far_coarsening(real aside, real far_m) { return smoothstep(far_m, 2.0 * far_m, aside); }

// The distance by which strokes are spaced. It grows with each argument, so bounds of them give a bound of it.
RULE real counted_distance(real distance, real depth, real by_mesh) {
  return max(min(distance, depth / kEvenCosine), kNearestShare * by_mesh);
}

// The samples between strokes that are `spacing` apart on the picture, where a frame's height spans `span` metres.
RULE real land_spacing(real spacing, real span, real cell_m, real facing) {
  return spacing * span / cell_m / sqrt(clamp(facing, kLeastFacing, kMostFacing));
}

// The shape of the ground at one texel.
struct Form {
  float height;
  vec2 gradient;
  // Above 0 in valleys and below 0 on ridges.
  float hollow;
};

// Where the ground lies, and how fine it is.
struct GroundBlock {
  vec2 painted_low;  // the corners of the land
  vec2 painted_high;
  float mesh_base;
  float mesh_rate;
  float clearance;
  float cell_m;
  vec2 spacing_m;
  vec2 eye_remainder;  // from the finest level's lattice point eye_lattice to the camera
  ivec2 eye_lattice;
  int top_level;
  float lay_in;  // how far near ground is a calm bed for plants
  vec3 floor_color;
  float floor_share;  // how far that replaces near forest
  vec3 snow_color;
  float snow_height;  // as in the palette
  float snow_fade;
  // On a round world: the mesh's coarsest level, and eye_remainder and eye_lattice again for chart 1, from its origin.
  float mesh_top;
  vec2 abroad_remainder;
  ivec2 abroad_lattice;
  float far_m;  // as far_coarsening takes it
  PADDING(1)
};

// Addresses the pointer texture, in which each level has a window.
struct WindowBlock {
  vec4 eye_in_window[kMaxLevels];  // in texels: x and y, for each chart
  int side;                        // in blocks
  PADDING(3)
};

struct MaterialRule {
  vec3 color;
  float amount;
  vec3 second_color;
  float aspect;
  vec2 heights;
  vec2 slopes;
};

struct RampStop {
  vec3 color;
  float height;
};

// All that the baked maps depend on.
struct PaletteBlock {
  vec3 sunny_color;
  float sunny_amount;
  vec2 sunny_direction;
  vec2 heights;
  float variation;
  float photo;
  int ramp_stops;
  uint seed;
  vec2 spacing_m;
  int patch_level;  // of the largest patches of colour
  float photo_brightness;
  // The season's snow lies above this height, give or take the fade. Both are in metres.
  float snow_height;
  float snow_fade;
  // Woods have no finer patches than those that decide where trees stand. Below kFinestLevel where none do.
  int planted_level;
  int clearing_count;
  RampStop ramp[kMaxRampStops];
  MaterialRule rules[kMaterials - 1];
  vec4 clearings[kMaxClearings];  // x and y from the DEM's south-west corner, then the radius
  float water_depth;              // how much darker deep water is; below 0 where it has patches instead
  float colder_rate;              // the share of `heights` to each metre by which a climate is colder
  PADDING(2)
};

// How the land is laid in as masses. The members are keys of the style, but for those of the camera.
struct MassesBlock {
  uvec3 eye_steps;  // the camera's position in steps of 1/64 m, wrapped
  float simplicity;
  vec3 eye_remainder;  // in steps
  float lost_edges;
  vec3 focus;          // from the camera
  float focus_radius;  // 0 where the scene has none
  vec3 rock_color;
  float planes;
  vec3 rock_second_color;
  float strata;
  vec3 forest_color;
  float cracks;
  vec3 forest_second_color;
  float gullies;
  vec3 darks_color;
  float darker_than;
  float mottle;
  float restraint;
  float sweeps;
  float sand;
  float whites;
  float recession;
  float fields;
  float hatched_below;
  float hatch_spacing;  // 0 where the style has no darks
  int trail_count;
  float snow_line;  // above the camera
  PADDING(1)
  // As eye_steps and eye_remainder, for chart 1.
  uvec4 abroad_steps;
  vec4 abroad_remainder;
  Trail trails[kMaxTrails];
};

// How the land is painted.
struct LandBlock {
  Handling handling[kMaxLayers * kMaterials];
  float water_reflection;
  int ends_in_haze;      // 1 if its rim takes the sky's colour as it dissolves
  ivec2 lay_in_brushes;  // the first, and how many; none for the material's own
  ivec2 turf_brushes;
  ivec2 woods_brushes;
  float turf;  // how far grass covers near ground
  PADDING(3)
  MassesBlock masses;
};

struct BakeJob {
  ivec2 block;
  int level;
  int slot;
  ivec2 corner;  // of the part of the block's maps that is baked
  ivec2 size;
  int parent_slot;  // -1 on the top level
  int first_texel;  // within that part
  int is_level;     // 1 where all its heights are the same, as on open water
  int source;       // the layer that holds its water and its overlay while it is baked
};

const int kBakeJobTexels = 256;

// One step toward the sun on level 0, which crosses a texel along one axis.
struct SunWalk {
  vec2 texels;
  vec2 drops;  // by how much the two ceilings sink over it
  float metres;
  float hollow_metres;  // the length by which a hollow's depth is measured
  vec2 map_corner;      // of sample 0, on a round world
  vec2 spacing_m;
  PADDING(2)
};

struct GroundTile {
  ivec2 first_vertex;  // in steps of the finest level
  int level;
  int chart;
};

struct GroundVertex {
  vec3 position;
  uint color;  // premultiplied, as pack_color has it
  // The next three are for AOVs alone.
  uint albedo;  // square roots, then how solid the ground is, as four bytes
  uint normal;  // x and y
  float mist;
  float water;  // its share, where that mirrors the world
};

struct TracingBlock {
  int capacity;  // in segments
  PADDING(3)
};

// The shaders that look up blocks. Each counts those that it misses.
const int kGroundLookups = 0;
const int kCullingLookups = 1;
const int kPlacingLookups = 2;
const int kTracingLookups = 3;
const int kPenLookups = 4;
const int kShadowLookups = 5;
const int kPlantLookups = 6;
const int kLookers = 7;

END_SHARED

#endif
