#version 450 core
#extension GL_GOOGLE_include_directive : require
// The land's body. Variant: with BEYOND, the ground before a complete plate falls away in a bank.
#include "paint/body/vertex.glsl"
#include "subjects/land/form.glsl"

layout(location = 0) in uvec4 record[2];

// So the plate's ground goes on under the edge of the plate before it, and shows no gap when that slides or blurs.
vec3 sunk_before_cut(vec3 position) {
  const float kSteepness = 4.0, kRounding = 0.3;  // taste; the second in frame heights
  const float kUnderlap = 0.04;                   // guard, in frame heights: more than a cell of the mesh
  float span = span_at(max(view.near_cut.depth, kNear));
  float before = max(view.near_cut.depth - kUnderlap * span - dot(position, view.camera.forward), 0.0);
  return position - up_at(position) * kSteepness * before * before / (before + kRounding * span);
}

void main() {
  GroundVertex vertex = GroundVertex(uintBitsToFloat(record[0].xyz), record[0].w, record[1].x, record[1].y,
                                     uintBitsToFloat(record[1].z), uintBitsToFloat(record[1].w));
#ifdef BEYOND
  vertex.position = sunk_before_cut(vertex.position);
#endif
  vec4 albedo_and_solidity = unpackUnorm4x8(vertex.albedo);
  emit_body(BodyVertex(vertex.position, unpackUnorm4x8(vertex.color), albedo_and_solidity.rgb,
                       normal_of_tilt(unpackSnorm2x16(vertex.normal)), vertex.mist, albedo_and_solidity.a, vertex.water,
                       loose_tag(kSurveyed, 0.0)));
}
