#version 450 core
#extension GL_GOOGLE_include_directive : require
// The land's body.
#include "paint/body/vertex.glsl"
#include "shared/land.h"

layout(location = 0) in uvec4 record[2];

void main() {
  GroundVertex vertex = GroundVertex(uintBitsToFloat(record[0].xyz), record[0].w, record[1].x, record[1].y,
                                     uintBitsToFloat(record[1].z), uintBitsToFloat(record[1].w));
  vec2 tilt = unpackSnorm2x16(vertex.normal);
  vec4 albedo_and_solidity = unpackUnorm4x8(vertex.albedo);
  emit_body(BodyVertex(vertex.position, unpackUnorm4x8(vertex.color), albedo_and_solidity.rgb,
                       vec3(tilt, sqrt(max(1.0 - dot(tilt, tilt), 0.0))), vertex.mist, albedo_and_solidity.a,
                       vertex.water));
}
