#version 450 core
#extension GL_GOOGLE_include_directive : require
// The land's body.
#include "paint/body/vertex.glsl"
#include "subjects/land/form.glsl"

layout(location = 0) in uvec4 record[2];

void main() {
  GroundVertex vertex = GroundVertex(uintBitsToFloat(record[0].xyz), record[0].w, record[1].x, record[1].y,
                                     uintBitsToFloat(record[1].z), uintBitsToFloat(record[1].w));
  vec4 albedo_and_solidity = unpackUnorm4x8(vertex.albedo);
  emit_body(BodyVertex(vertex.position, unpackUnorm4x8(vertex.color), albedo_and_solidity.rgb,
                       normal_of_tilt(unpackSnorm2x16(vertex.normal)), vertex.mist, albedo_and_solidity.a,
                       vertex.water));
}
