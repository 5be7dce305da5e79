#version 450 core
#extension GL_GOOGLE_include_directive : require
// An opaque body whose vertices a compute shader has made, as SolidVertex records.
#include "paint/body/vertex.glsl"

layout(location = 0) in uvec4 record[3];

void main() {
  Tag tag = Tag(uintBitsToFloat(record[2].xy), record[2].z, uintBitsToFloat(record[2].w));
  emit_body(BodyVertex(uintBitsToFloat(record[0].xyz), unpackUnorm4x8(record[0].w), unpackUnorm4x8(record[1].x).rgb,
                       unpackSnorm4x8(record[1].y).xyz, uintBitsToFloat(record[1].z), 1.0, 0.0, tag));
}
