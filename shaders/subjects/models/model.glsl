// A model's vertices and copies. They are read as texels, which software drivers do fastest.
#ifndef MODELS_MODEL_GLSL
#define MODELS_MODEL_GLSL

#include "paint/view.glsl"
#include "shared/models.h"

layout(std140) uniform ModelUniforms { ModelBlock model; };
uniform samplerBuffer copy_texels;

const int kNow = 0, kNext = 3, kPrevious = 6, kAtRest = 9;

mat4x3 transform_of(int copy, int when) {
  int first = copy * kCopyTexels + when;
  return transpose(
      mat3x4(texelFetch(copy_texels, first), texelFetch(copy_texels, first + 1), texelFetch(copy_texels, first + 2)));
}

struct Corner {
  vec3 position;
  vec4 color;
  vec2 uv;
  vec3 normal;
  uint material;
};

Corner corner_of(uvec4 first, uvec4 second) {
  return Corner(uintBitsToFloat(first.xyz), unpackUnorm4x8(first.w), uintBitsToFloat(second.xy),
                vec3(unpackSnorm2x16(second.z), unpackSnorm2x16(second.w).x), second.w >> 16u);
}

Tag tag_of(int copy, uint material, float shadow) {
  return Tag(texelFetch(copy_texels, copy * kCopyTexels + kStandTexel).xy, model.first_label + material, shadow);
}

#ifdef POSED
// For each vertex, where it is on the next picture, on the previous one, and at rest.
uniform samplerBuffer moved_texels;
#endif

vec3 own_position_at(int when, uint vertex, vec3 now) {
#ifdef POSED
  return texelFetch(moved_texels, 3 * int(vertex) + when / 3 - 1).xyz;
#else
  return now;
#endif
}

#endif
