#version 450 core
#extension GL_GOOGLE_include_directive : require
// The vertices of the masses, which are the dark insides of crowns, trunks and stones. The numbers are taste.
#include "paint/items.glsl"
#include "paint/medium.glsl"
#include "shared/passes.h"
#include "subjects/nature/plant_color.glsl"

layout(local_size_x = kGroupSize) in;
// A plant and a mass.
layout(std430) readonly buffer BodyStorage { uvec2 bodies[]; };
layout(std430) readonly buffer MassStorage { Mass masses[]; };
layout(std430) writeonly buffer VertexStorage { SolidVertex vertices[]; };

// A body cannot fade, so it grows from nothing inside its marks.
float grown_share(Standing plant, Mass mass) {
  float leafy = mass.shows == kFoliage ? smoothstep(0.5, 0.9, nature.kinds[plant.kind].leaves) : 1.0;
  // Close up a crown's draws back, or it would show between the leaves, and a trunk's fills out.
  leafy *= 1.0 - mass.recedes * smoothstep(2.8, 4.6, plant.detail);
  return smoothstep(mass.comes, mass.comes + 0.7, plant.detail) * plant.presence * leafy;
}

void main() {
  uint index = item_among(uint(nature.mass_count * kMassVertices));
  uvec2 body = bodies[index / uint(kMassVertices)];
  int corner = int(index % uint(kMassVertices));
  Seated plant = plants[body.x];
  Mass mass = masses[body.y];

  int ring = corner / kMassSides;
  // The faces of a mirrored plant would otherwise look inward.
  float turn =
      6.2831853 * float(corner % kMassSides) / float(kMassSides) * determinant(mat2(plant.turn.xy, plant.turn.zw));
  vec3 along = normalize(mass.to - mass.from), side = normalize(cross(vec3(0.0, 1.0, 0.0), along));
  vec3 outward = side * cos(turn) + cross(along, side) * sin(turn);
  float share = ring == 3 ? float(corner % kMassSides) : mix(mass.inset, 1.0 - mass.inset, 0.5 * float(ring));
  float grown = grown_share(plant.standing, mass);
  vec3 point = mix(mass.from, mass.to, mix(0.5, share, mass.shows == kWood ? 1.0 : grown)) +
               (ring == 3 ? vec3(0.0) : outward * mass.radii[ring] * grown);
  vec3 position = on_plant(plant, point);
  vec3 normal = turned_with(plant, ring == 3 ? along * (2.0 * share - 1.0) : outward);

  bool solid = mass.shows == kWood || nature.kinds[plant.standing.kind].is_stone != 0;
  vec3 albedo = mass.shows == kWood ? nature.kinds[plant.standing.kind].bark : own_color(plant.standing);
  float mist = mist_at(position);
  vec3 color = plant_in_air(lit_plant(albedo, normal, 0.0, solid ? 0.7 : 0.35, 0.0), position, mist);
  SolidVertex vertex = SolidVertex(position, pack_color(vec4(with_darks(as_paint(color), color), 1.0)),
                                   packUnorm4x8(vec4(perceived(albedo), 1.0)), packSnorm4x8(vec4(normal, 0.0)), mist,
                                   tag_of(plant, mass.shows, 1.0));
  if (is_own_item(index)) vertices[index] = vertex;
}
