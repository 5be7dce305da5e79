#version 450 core
#extension GL_GOOGLE_include_directive : require
// The vertices of the ground, a tile to a group. Toward the end of its level's range, a tile's odd vertices settle
// onto the next level's triangles (after Strugar, "Continuous Distance-Dependent Level of Detail", 2009). Variant:
// CARRY adds the values for AOVs to vertices that are already made; UNLIT leaves out the colour, where masses replace
// all of it.
#include "paint/medium.glsl"
#include "subjects/land/surface.glsl"

layout(local_size_x = kTileVertices) in;
layout(std430) readonly buffer GroundTileStorage { GroundTile tiles[]; };
layout(std430) writeonly buffer VertexStorage { GroundVertex vertices[]; };

// A vertex is a mix of itself and the two that it settles between.
struct Morph {
  ivec3 sources;
  vec3 weights;
};

// From integers, so that tiles of different levels agree to the bit on a vertex that they share.
vec2 spot_of(GroundTile tile, ivec2 within) {
  ivec2 steps = tile.first_vertex + (within << (tile.level - kFinestLevel)) - eye_lattice();
  precise vec2 spot = vec2(steps) * (ground.spacing_m * exp2(float(kFinestLevel))) - eye_remainder();
  return spot;
}

Morph morph_of(GroundTile tile, int index, ivec2 within) {
  // Guards, in levels: it starts after a finer neighbour's border, and ends before a coarser one's.
  const vec2 kSettling = vec2(0.35, 0.999), kSettlingInMirror = vec2(0.63, 0.999);
  ivec2 odd = within & 1;
  float settled = ramp(view.is_mirrored != 0 ? kSettlingInMirror : kSettling,
                       wanted_mesh_level(spot_of(tile, within)) - float(tile.level));
  if (tile.level >= ground.top_level) settled = 0.0;
  vec3 weights = vec3(1.0 - settled, 0.5 * settled, 0.5 * settled);
  // On a border, a settled vertex joins its neighbour: the same surface, with no T-junction to leak.
  if (odd == ivec2(0) || (settled >= 1.0 && any(equal(within % kTileCells, ivec2(0))))) weights = vec3(0.0, 1.0, 0.0);
  return Morph(index + ivec3(0, -1, 1) * (odd.x + odd.y * (kTileCells + 1)), weights);
}

#define SOURCES(values, morph) values[morph.sources.x], values[morph.sources.y], values[morph.sources.z]

uint blend_colors(uvec3 colors, vec3 weights) {
  return packUnorm4x8(mat3x4(unpackUnorm4x8(colors.x), unpackUnorm4x8(colors.y), unpackUnorm4x8(colors.z)) * weights);
}

// Colour comes from a calmer level than shape.
Lookup look_up_shape(vec2 spot) { return look_up(spot, finest_map_level(spot)); }
Lookup look_up_color(vec2 spot) { return look_up(spot, finest_map_level(spot) + kMapLevelBias); }

#ifdef CARRY
shared uint albedos[kTileVertices];
shared uint normals[kTileVertices];
shared float mists[kTileVertices];

void shade_vertex(int index, vec2 spot) {
  Form form = form_at(look_up_shape(spot));
  Lookup calmer = look_up_color(spot);
  albedos[index] =
      packUnorm4x8(vec4(perceived(albedo_at(calmer, over_spot(spot, form.height))), lit_at(calmer).solidity));
  normals[index] = packSnorm2x16(tilt_of_normal(from_ground(normal_of(form))));
  mists[index] = mist_at(over_spot(spot, form.height));
}

// The position is left alone, since two variants of a shader need not round alike.
void write_vertex(int vertex, Morph morph) {
  uvec3 tilts = uvec3(SOURCES(normals, morph));
  vertices[vertex].albedo = blend_colors(uvec3(SOURCES(albedos, morph)), morph.weights);
  vertices[vertex].normal = packSnorm2x16(
      mat3x2(unpackSnorm2x16(tilts.x), unpackSnorm2x16(tilts.y), unpackSnorm2x16(tilts.z)) * morph.weights);
  vertices[vertex].mist = dot(vec3(SOURCES(mists, morph)), morph.weights);
}
#else
shared vec3 positions[kTileVertices];
shared uint colors[kTileVertices];
shared float wets[kTileVertices];

void shade_vertex(int index, vec2 spot) {
  Lookup finest = look_up_shape(spot);
  Lookup calmer = look_up_color(spot);
  vec3 position = over_spot(spot, form_at(finest).height);
  Lit lit = lit_at(calmer);
  float wet = wets[index] = matter_at(finest)[kWater], mist = mist_at(position);
#ifdef UNLIT
  vec3 color = lit.color;
#else
  vec3 color = with_reflection(with_shadows(lit.color, position, calmer, sun_visibility(position)), position, wet);
  color = through_air(mix_paint(color, look.medium.tint, look.medium.tint_amount), position, mist);
#endif
#ifdef WATER
  Glass glass = glass_at(position);
  color = mix_paint(color, on_water(color, glass, mirrored_by(glass, vec2(0.0)), mist), smoothstep(0.47, 0.51, wet));
#endif
#ifdef ROUND
  // Guard: past the seam it dives under the other chart's mesh, so that no gap opens between the two.
  position -= ground_axes[2] *
              (0.6 * ground_scale * texel_m(wanted_mesh_level(spot)) * clamp(cells_past_seam(spot) - 1.0, 0.0, 3.0));
#endif
  positions[index] = position;
  colors[index] = pack_color(vec4(as_paint(color), 1.0) * lit.solidity * look.medium.underpainting);
}

void write_vertex(int vertex, Morph morph) {
  mat3 sources = mat3(SOURCES(positions, morph));
  vertices[vertex].position =
      vec3(mat3x2(sources) * morph.weights, dot(vec3(sources[0].z, sources[1].z, sources[2].z), morph.weights));
  vertices[vertex].water = dot(vec3(SOURCES(wets, morph)), morph.weights);
  vertices[vertex].color = blend_colors(uvec3(SOURCES(colors, morph)), morph.weights);
}
#endif

void main() {
  GroundTile tile = tiles[gl_WorkGroupID.x];
  int index = int(gl_LocalInvocationIndex);
  ivec2 within = ivec2(index % (kTileCells + 1), index / (kTileCells + 1));
  use_chart(tile.chart);
  vec2 spot = nearest_on_land(spot_of(tile, within));
  stand_on(spot);
  shade_vertex(index, spot);
  report_missing_block(kGroundLookups);
  memoryBarrierShared();
  barrier();
  write_vertex(int(gl_WorkGroupID.x) * kTileVertices + index, morph_of(tile, index, within));
}
