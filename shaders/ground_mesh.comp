#version 450 core
#extension GL_GOOGLE_include_directive : require
// The vertices of the ground, a tile to a group. Toward the end of its level's range, a tile's odd vertices settle
// onto the next level's triangles (after Strugar, "Continuous Distance-Dependent Level of Detail", 2009).
#include "lib/air.glsl"
#include "lib/maps.glsl"
#include "lib/medium.glsl"

layout(local_size_x = kTileVertices) in;
// The first vertex, in steps of the finest level, and the tile's level.
layout(std430, binding = kTileBuffer) readonly buffer TileStorage { ivec4 tiles[]; };
layout(std430, binding = kVertexBuffer) writeonly buffer VertexStorage { GroundVertex vertices[]; };

// The height and the colour; then the albedo, the normal and the mist.
shared uvec2 unmorphed[kTileVertices];
#ifdef CARRY
shared uvec3 unmorphed_aovs[kTileVertices];
#endif

const float kMorphStart = 0.35;

void shade_vertex(int index, vec2 spot) {
  Lookup finest = look_up(spot, finest_map_level(spot));
  vec4 form = read_map(form_map, finest);
  Lookup calmer = look_up(spot, finest_map_level(spot) + kMapLevelBias);
  vec4 lit = read_map(lit_map, calmer);
  vec3 position = on_ground(spot, form.x);
  float mist = mist_at(position);
  float water = read_map(matter_map, finest).w;
  vec3 color = mix_paint(with_reflection(lit.rgb, position, water), look.medium.tint, look.medium.tint_amount);
  vec4 paint = vec4(as_paint(through_air(color, position, mist)), 1.0) * lit.a * look.medium.underpainting;
  unmorphed[index] = uvec2(floatBitsToUint(position.z), pack_color(paint));
#ifdef CARRY
  unmorphed_aovs[index] = uvec3(packUnorm4x8(vec4(read_map(albedo_map, calmer).rgb, lit.a)),
                                packSnorm2x16(normal_of(form).xy), floatBitsToUint(mist));
#endif
}

uint blend_colors(uvec3 packed_colors, vec3 weights) {
  return packUnorm4x8(
      mat3x4(unpackUnorm4x8(packed_colors.x), unpackUnorm4x8(packed_colors.y), unpackUnorm4x8(packed_colors.z)) *
      weights);
}

// From integers, so that tiles of different levels agree to the bit on a vertex that they share.
vec2 spot_of(ivec4 tile, ivec2 within) {
  ivec2 steps = tile.xy + (within << (tile.z - kFinestLevel)) - view.eye_lattice;
  precise vec2 spot = vec2(steps) * (view.spacing_m * exp2(float(kFinestLevel))) - view.eye_remainder;
  return spot;
}

vec2 on_land(vec2 spot) { return clamp(spot, view.painted.xy, view.painted.zw); }

void main() {
  ivec4 tile = tiles[gl_WorkGroupID.x];
  int index = int(gl_LocalInvocationIndex);
  ivec2 within = ivec2(index % (kTileCells + 1), index / (kTileCells + 1));
  vec2 spot = spot_of(tile, within);
  shade_vertex(index, on_land(spot));
  report_missing_block(kGroundLookups);
  memoryBarrierShared();
  barrier();

  ivec2 odd = within & 1;
  ivec3 sources = index + ivec3(0, -1, 1) * (odd.x + odd.y * (kTileCells + 1));
  float morph =
      tile.z >= view.top_level ? 0.0 : smoothstep(kMorphStart, 0.999, wanted_mesh_level(spot) - float(tile.z));
  vec3 weights = vec3(1.0 - morph, 0.5 * morph, 0.5 * morph);
  // On a border, a settled vertex joins its neighbour: the same surface, with no T-junction to leak.
  if (odd == ivec2(0) || (morph >= 1.0 && any(equal(within % kTileCells, ivec2(0))))) weights = vec3(0.0, 1.0, 0.0);

  uvec2 own = unmorphed[sources.x];
  uvec2 before = unmorphed[sources.y];
  uvec2 after = unmorphed[sources.z];
  int vertex = int(gl_WorkGroupID.x) * kTileVertices + index;
#ifndef CARRY
  // Only once, since two variants of a shader need not round alike.
  vertices[vertex].position =
      vec3(mat3x2(on_land(spot), on_land(spot_of(tile, within - odd)), on_land(spot_of(tile, within + odd))) * weights,
           dot(uintBitsToFloat(uvec3(own.x, before.x, after.x)), weights));
  vertices[vertex].color = blend_colors(uvec3(own.y, before.y, after.y), weights);
#else
  uvec3 aovs[3] = uvec3[](unmorphed_aovs[sources.x], unmorphed_aovs[sources.y], unmorphed_aovs[sources.z]);
  vertices[vertex].albedo = blend_colors(uvec3(aovs[0].x, aovs[1].x, aovs[2].x), weights);
  vertices[vertex].normal = packSnorm2x16(
      mat3x2(unpackSnorm2x16(aovs[0].y), unpackSnorm2x16(aovs[1].y), unpackSnorm2x16(aovs[2].y)) * weights);
  vertices[vertex].mist = dot(uintBitsToFloat(uvec3(aovs[0].z, aovs[1].z, aovs[2].z)), weights);
#endif
}
