// Reads the cached maps at any level, through the pointer texture. Only a compute shader may report a missing
// block.
#ifndef LAND_MAPS_GLSL
#define LAND_MAPS_GLSL

#include "subjects/land/form.glsl"
#include "subjects/land/ground.glsl"

layout(std140) uniform WindowUniforms { WindowBlock window; };
layout(std430) buffer MissingBlockStorage { uint missing_blocks[kLookers]; };
// A block's slot, counted from 1, and then its BlockParts.
uniform usampler2DArray block_pointers;
uniform sampler2DArray form_map;
uniform sampler2DArray lit_map;
uniform sampler2DArray matter_map;
uniform sampler2DArray albedo_map;
uniform sampler2DArray unshadowed_map;

// Set when a lookup falls on a block, or a part of one, that the plan did not ask for. Such a part may be unbaked.
bool block_missing = false;

// Fails the frame if a block was missing. Every shader that looks blocks up ends with this, which scripts/lint checks.
void report_missing_block(int looker) {
  if (block_missing) atomicAdd(missing_blocks[looker], 1u);
}

// A spot in the maps of two levels.
struct Lookup {
  vec3 fine;
  vec3 coarse;
  float share;
};

struct Lit {
  vec3 color;
  // Below 1 where the land dissolves.
  float solidity;
};

bool is_planned(uvec2 parts, vec2 within) {
  ivec2 part = clamp(ivec2(within) - kMapApron, 0, kBlockTexels - 1) / kPartTexels;
  return (parts[part.y / 4] >> (part.y % 4 * 8 + part.x) & 1u) != 0u;
}

vec3 locate(vec2 spot, int level) {
  int layer = level - kFinestLevel;
  vec4 eyes = window.eye_in_window[layer];
  vec2 texel = spot / ground.spacing_m * exp2(float(-level)) + (chart_in_use() == 0 ? eyes.xy : eyes.zw);
  layer += chart_in_use() * kMaxLevels;
  vec2 block = floor(texel / float(kBlockTexels));
  vec2 in_window = (block + 0.5) / float(window.side);
  uvec3 pointer = textureLod(block_pointers, vec3(in_window, layer), 0.0).xyz;
  block_missing = block_missing || pointer.x == 0u || floor(in_window) != vec2(0.0);
  vec2 within = texel - block * float(kBlockTexels) + float(kMapApron);
  block_missing = block_missing || !is_planned(pointer.yz, within - 0.5) || !is_planned(pointer.yz, within + 0.5);
  return vec3(within / float(kMapSide), float(pointer.x) - 1.0);
}

// The level must be no finer than finest_map_level of ground within kLookupReach texels.
Lookup look_up(vec2 spot, float level) {
  level = existing_level(level);
  int fine = int(floor(level));
  return Lookup(locate(spot, fine), locate(spot, min(fine + 1, ground.top_level)), level - float(fine));
}

vec4 read_map(sampler2DArray map, Lookup at) {
  return mix(textureLod(map, at.fine, 0.0), textureLod(map, at.coarse, 0.0), at.share);
}

Form form_at(Lookup at) { return unpack_form(read_map(form_map, at)); }
Form form_at(vec2 spot, float level) { return form_at(look_up(spot, level)); }

Lit lit_at(Lookup at) {
  vec4 texel = read_map(lit_map, at);
  return Lit(texel.rgb, texel.a);
}

// The shares of kForest, kRock, kSnow and kWater.
vec4 matter_at(Lookup at) { return read_map(matter_map, at); }

// The square root of the unlit colour.
vec3 albedo_roots_at(Lookup at) { return read_map(albedo_map, at).rgb; }

// The share of the sun that the land leaves in sight.
float unshadowed_at(Lookup at) { return read_map(unshadowed_map, at).x; }

#endif
