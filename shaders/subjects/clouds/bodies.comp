#version 450 core
#extension GL_GOOGLE_include_directive : require
// The vertices of the clouds' bodies: a sphere for each of their larger puffs. The numbers are taste, unless they say
// otherwise.
#include "paint/items.glsl"
#include "paint/medium.glsl"
#include "paint/tags.glsl"
#include "shared/passes.h"
#include "subjects/clouds/cloud.glsl"

layout(std430) readonly buffer SphereStorage { vec4 sphere[]; };
layout(std430) writeonly buffer VertexStorage { SolidVertex vertices[]; };

// A body cannot fade, so it grows from nothing inside its strokes. It also draws back from the camera, which so never
// passes through its skin.
float radius_of(Cloud cloud, Puff puff, float presence) {
  const float kInset = 0.9, kRoomForEye = 0.8;
  float radius = puff.radius * kInset * presence * smoothstep(0.45, 1.0, cloud.presence);
  vec3 to_eye = way_in_shape(cloud, -on_cloud(cloud, puff.center)) / vec3(1.0, 1.0, cloud.stretch * puff.squash);
  return is_orthographic() ? radius : min(radius, kRoomForEye * length(to_eye) / cloud.width);
}

void main() {
  uint index = item_among(uint(all_clouds.count * kSphereVertices));
  ListedPuff body = listed[index / uint(kSphereVertices)];
  Cloud cloud = clouds[body.cloud];
  Puff puff = puffs[body.puff];
  vec3 outward = sphere[index % uint(kSphereVertices)].xyz;
  vec3 point = puff.center + outward * vec3(1.0, 1.0, puff.squash) * radius_of(cloud, puff, body.presence);
  // Guard: not quite flat, or the bases of its lobes would fight in the depth buffer.
  if (cloud.kind == kHeap) point.z = max(point.z, 0.05 * point.z);

  // Mostly the whole cloud's, so that no crease shows where two spheres meet.
  vec3 normal = normalize(mix(normalize((point - vec3(0.0, 0.0, 0.04)) * vec3(1.0, 1.6, 1.5)), outward, 0.12) + 1e-6);
  vec3 position = on_cloud(cloud, point);
  float mist = cloud_mist(cloud, position);
  vec3 color = lit_cloud(cloud, point + normal * 0.02, normal, position);
  SolidVertex vertex =
      SolidVertex(position, pack_color(vec4(as_paint(cloud_in_air(color, cloud, position, mist)), 1.0)), ~0u,
                  packSnorm4x8(vec4(turned_by(cloud.turn, normal), 0.0)), mist, tag_of_thing(cloud.foot, 0u, 0.0));
  if (is_own_item(index)) vertices[index] = vertex;
}
