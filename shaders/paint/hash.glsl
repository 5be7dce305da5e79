// Integer hashes, so that every GPU draws the same numbers.
#ifndef PAINT_HASH_GLSL
#define PAINT_HASH_GLSL

uint scramble(uint bits) {
  bits = (bits ^ (bits >> 16)) * 0x7feb352du;
  bits = (bits ^ (bits >> 15)) * 0x846ca68bu;
  return bits ^ (bits >> 16);
}

// Only the low bits count, so that coordinates which have wrapped still agree with their parents'.
uint hash_cell(uvec2 cell, uint salt) {
  cell &= 0xFFFFFu;
  return scramble(cell.x * 0x9e3779b1u + (cell.y * 0x85ebca6bu ^ salt * 0xc2b2ae35u) + (cell.y >> 7));
}

// Four numbers in (0, 1).
vec4 random4(uint bits) { return (vec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u) + 0.5) / 256.0; }

// Four smooth noises in (0, 1), between the corners of a cell.
vec4 cell_noise(ivec2 cell, vec2 share, uint salt) {
  uvec2 c = uvec2(cell);
  vec2 ease = share * share * (3.0 - 2.0 * share);
  return mix(mix(random4(hash_cell(c, salt)), random4(hash_cell(c + uvec2(1, 0), salt)), ease.x),
             mix(random4(hash_cell(c + uvec2(0, 1), salt)), random4(hash_cell(c + 1u, salt)), ease.x), ease.y);
}

vec4 noise4(vec2 position, uint salt) { return cell_noise(ivec2(floor(position)), fract(position), salt); }

#endif
