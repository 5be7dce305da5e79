// Integer hashes, so that every GPU and every processor draws the same numbers.
#ifndef PLEINAIR_SHARED_HASH_H
#define PLEINAIR_SHARED_HASH_H

#include "shared/language.h"

BEGIN_SHARED

RULE uint scramble(uint bits) {
  bits = (bits ^ (bits >> 16U)) * 0x7feb352dU;
  bits = (bits ^ (bits >> 15U)) * 0x846ca68bU;
  return bits ^ (bits >> 16U);
}

// Only the low bits count, so that coordinates which have wrapped still agree with their parents'.
RULE uint hash_cell(uvec2 cell, uint salt) {
  cell &= 0xFFFFFU;
  return scramble(cell.x * 0x9e3779b1U + (cell.y * 0x85ebca6bU ^ salt * 0xc2b2ae35U) + (cell.y >> 7U));
}

// Each from 0 to 255.
RULE vec4 four_bytes(uint bits) { return vec4(ivec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255U)); }

// Four numbers in (0, 1).
RULE vec4 random4(uint bits) { return (four_bytes(bits) + 0.5F) / 256.0F; }

// Four smooth noises in (0, 1), between the corners of a cell.
RULE vec4 cell_noise(ivec2 cell, vec2 share, uint salt) {
  vec2 ease = share * share * (3.0F - 2.0F * share);
  vec4 south = mix(random4(hash_cell(uvec2(cell), salt)), random4(hash_cell(uvec2(cell) + uvec2(1, 0), salt)), ease.x);
  vec4 north =
      mix(random4(hash_cell(uvec2(cell) + uvec2(0, 1), salt)), random4(hash_cell(uvec2(cell) + 1U, salt)), ease.x);
  return mix(south, north, ease.y);
}

RULE vec4 noise4(real2 position, uint salt) { return cell_noise(ivec2(floor(position)), vec2(fract(position)), salt); }

// The same in space, for what lies on a globe.
RULE vec4 solid_noise4(real3 position, uint salt) {
  ivec2 cell = ivec2(floor(real2(position)));
  vec3 share = vec3(fract(position));
  uint layer = uint(int(floor(position.z))) * 64U + salt;
  return mix(cell_noise(cell, vec2(share), layer), cell_noise(cell, vec2(share), layer + 64U),
             share.z * share.z * (3.0F - 2.0F * share.z));
}

END_SHARED

#endif
