// Reads the cached maps at any level, through the pointer texture.
#ifndef MAPS_GLSL
#define MAPS_GLSL

#include "lib/tally.glsl"
#include "lib/view.glsl"

layout(binding = kPointerUnit) uniform usampler2DArray pointers;
// Height, its gradient, and how hollow the ground is.
layout(binding = kFormUnit) uniform sampler2DArray form_map;
// The lit colour, and how solid the ground is.
layout(binding = kLitUnit) uniform sampler2DArray lit_map;
// The shares of forest, rock, snow and water.
layout(binding = kMatterUnit) uniform sampler2DArray matter_map;
// The square root of the unlit colour.
layout(binding = kAlbedoUnit) uniform sampler2DArray albedo_map;

// Set when a lookup falls on a block that the plan did not ask for.
bool block_missing = false;

// Fails the frame if a block was missing. Every shader that looks blocks up ends with this, which scripts/lint checks.
void report_missing_block(int looker) {
  if (block_missing) atomicAdd(tally.missing_blocks[looker], 1u);
}

struct Lookup {
  vec3 fine;
  vec3 coarse;
  float share;
};

vec3 locate(vec2 spot, int level) {
  int layer = level - kFinestLevel;
  vec2 texel = spot / view.spacing_m * exp2(float(-level)) + view.eye_in_window[layer].xy;
  vec2 block = floor(texel / float(kBlockTexels));
  vec2 in_window = (block + 0.5) / float(view.window_side);
  uint pointer = textureLod(pointers, vec3(in_window, layer), 0.0).x;
  block_missing = block_missing || pointer == 0u || floor(in_window) != vec2(0.0);
  vec2 within = texel - block * float(kBlockTexels) + float(kMapApron);
  return vec3(within / float(kMapSide), float(pointer) - 1.0);
}

Lookup look_up(vec2 spot, float level) {
  level = clamp(level, float(kFinestLevel), float(view.top_level));
  int fine = int(floor(level));
  return Lookup(locate(spot, fine), locate(spot, min(fine + 1, view.top_level)), level - float(fine));
}

vec4 read_map(sampler2DArray map, Lookup at) {
  return mix(textureLod(map, at.fine, 0.0), textureLod(map, at.coarse, 0.0), at.share);
}

float texel_m(float level) {
  return exp2(clamp(level, float(kFinestLevel), float(view.top_level))) * min(view.spacing_m.x, view.spacing_m.y);
}

vec3 on_ground(vec2 spot, float height) { return vec3(spot, height - view.camera.position.z); }

vec3 normal_of(vec4 form) { return normalize(vec3(-form.yz, 1.0)); }

#endif
