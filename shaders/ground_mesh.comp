#version 450 core
#extension GL_GOOGLE_include_directive : require
// The vertices of the ground, a tile to a group. Toward the end of its level's range, a tile's odd vertices settle
// onto the next level's triangles (after Strugar, "Continuous Distance-Dependent Level of Detail", 2009).
#include "lib/air.glsl"
#include "lib/maps.glsl"
#include "lib/medium.glsl"
#include "lib/tally.glsl"

layout(local_size_x = kTileVertices) in;
// The first vertex, in steps of the finest level, and the tile's level.
layout(std430, binding = kTileBuffer) readonly buffer TileStorage { ivec4 tiles[]; };
layout(std430, binding = kVertexBuffer) writeonly buffer VertexStorage { GroundVertex vertices[]; };

shared GroundVertex unmorphed[kTileVertices];

const float kMorphStart = 0.35;

GroundVertex shade_vertex(vec2 spot) {
  Lookup here = look_up(spot, finest_map_level(spot));
  vec4 form = read_map(form_map, here);
  Lookup calmer = look_up(spot, finest_map_level(spot) + kMapLevelBias);
  vec4 lit = read_map(lit_map, calmer);

  GroundVertex vertex;
  vertex.position = on_ground(spot, form.x);
  vertex.mist = mist_at(vertex.position);
  vec3 color = mix_paint(with_reflection(lit.rgb, vertex.position, form.w), look.medium.tint, look.medium.tint_amount);
  vertex.color = vec4(as_paint(through_air(color, vertex.position, vertex.mist)), 1.0) * lit.a * look.medium.underpainting;
  vertex.normal = normal_of(form);
  vertex.unused = 0.0;
  vertex.albedo = vec4(0.0);
#ifdef CARRY
  vec3 albedo = read_map(albedo_map, calmer).rgb;
  vertex.albedo = vec4(albedo * albedo, lit.a);
#endif
  return vertex;
}

GroundVertex mixed(GroundVertex from, GroundVertex to, float share) {
  return GroundVertex(mix(from.position, to.position, share), mix(from.mist, to.mist, share), mix(from.color, to.color, share),
                      mix(from.normal, to.normal, share), 0.0, mix(from.albedo, to.albedo, share));
}

void main() {
  ivec4 tile = tiles[gl_WorkGroupID.x];
  int index = int(gl_LocalInvocationIndex);
  ivec2 within = ivec2(index % (kTileCells + 1), index / (kTileCells + 1));
  // From integers, so that tiles of different levels agree to the bit on a vertex that they share.
  ivec2 steps = tile.xy + (within << (tile.z - kFinestLevel)) - view.eye_lattice;
  precise vec2 spot = vec2(steps) * (view.spacing_m * exp2(float(kFinestLevel))) - view.eye_remainder;
  unmorphed[index] = shade_vertex(clamp(spot, view.painted.xy, view.painted.zw));
  if (block_missing) atomicAdd(tally.missing_blocks, 1u);
  memoryBarrierShared();
  barrier();

  int odd = (within.x & 1) + (within.y & 1) * (kTileCells + 1);
  float morph = tile.z >= view.top_level ? 0.0 : smoothstep(kMorphStart, 0.999, wanted_mesh_level(spot) - float(tile.z));
  bool on_border = any(equal(within % kTileCells, ivec2(0)));
  GroundVertex vertex = mixed(unmorphed[index], mixed(unmorphed[index - odd], unmorphed[index + odd], 0.5), morph);
  // On a border, a settled vertex joins its neighbour: the same surface, with no T-junction to leak.
  if (odd == 0 || (on_border && morph >= 1.0)) vertex = unmorphed[index - odd];
  vertices[int(gl_WorkGroupID.x) * kTileVertices + index] = vertex;
}
