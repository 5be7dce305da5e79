// The depth that hides strokes. One word a pixel describes the bodies there, anti-aliased: the depth of their nearest
// sample (20 bits, on a log scale), how much deeper their farthest is (9), whether they can be seen through (1), and
// how many quarters of the pixel are near (2).
#ifndef PAINT_DEPTH_CODE_GLSL
#define PAINT_DEPTH_CODE_GLSL

#include "paint/view.glsl"

uniform usampler2D depth_codes;
// A DepthTile for each square of pixels.
uniform sampler2D depth_tiles;

// These fit all depths up to kEmptyDepth into 20 bits, and any gap between two into 9.
const float kCodesPerOctave = 27000.0;
const float kGapScale = 4.1;
const int kNearShift = 12;
const int kGapShift = 3;
const int kGapMask = 511;
const uint kSeeThrough = 4u;
const int kQuartersMask = 3;

// One pixel, in codes.
struct Depths {
  float near;
  float far;
  float near_share;
};

struct DepthTile {
  float farthest;     // as a code
  float see_through;  // 1 if any of it can be seen through
};

float code_of(float depth) { return min(log2(max(depth, kNear) / kNear) * kCodesPerOctave, kEmptyCode); }

float depth_of_code(float code) { return kNear * exp2(code / kCodesPerOctave); }

// From the depth buffer's own values, where more is nearer.
uint pack_depths(vec4 stored, bool see_through) {
  float nearest = max(max(stored.x, stored.y), max(stored.z, stored.w));
  float farthest = min(min(stored.x, stored.y), min(stored.z, stored.w));
  float near = code_of(depth_from_buffer(nearest));
  float far = code_of(depth_from_buffer(farthest));
  float quarters = dot(step(0.5 * (nearest + farthest), stored), vec4(1.0));
  return uint(near) << kNearShift | uint(sqrt(max(far - near, 0.0) / kGapScale) + 0.5) << kGapShift |
         (see_through ? kSeeThrough : 0u) | uint(quarters - 1.0);
}

Depths unpack_depths(uint word) {
  float near = float(int(word >> kNearShift));
  float gap = float(int(word >> kGapShift) & kGapMask);
  return Depths(near, near + gap * gap * kGapScale, float(int(word) & kQuartersMask) * 0.25 + 0.25);
}

Depths depths_at(vec2 uv) { return unpack_depths(textureLod(depth_codes, uv, 0.0).x); }

// Whether part of the pixel has no body.
bool is_partly_empty(Depths depths) {
  const float kGapRounding = 5000.0;  // guard: more than the widest gap can be rounded by
  return depths.far > kEmptyCode - kGapRounding;
}

// A ramp in code, as its start and slope, from one depth to another.
vec2 code_ramp(float from_depth, float to_depth) {
  float start = code_of(from_depth);
  return vec2(start, 1.0 / max(code_of(to_depth) - start, 1.0));
}

float start_of(vec2 code_ramp) { return code_ramp.x; }

// The share of a pixel whose bodies lie past a ramp.
float share_past(Depths depths, vec2 code_ramp) {
  vec2 past = clamp((vec2(depths.near, depths.far) - code_ramp.x) * code_ramp.y, 0.0, 1.0);
  return mix(past.y, past.x, depths.near_share);
}

// The same between pixels, so that it changes smoothly as a point moves.
float share_past(vec2 pixel, vec2 code_ramp) {
  uvec4 words = textureGather(depth_codes, (floor(pixel - 0.5) + 1.0) / view.pixels);
  vec2 share = fract(pixel - 0.5);
  float below =
      mix(share_past(unpack_depths(words.w), code_ramp), share_past(unpack_depths(words.z), code_ramp), share.x);
  float above =
      mix(share_past(unpack_depths(words.x), code_ramp), share_past(unpack_depths(words.y), code_ramp), share.x);
  return mix(below, above, share.y);
}

ivec2 depth_tile_of(vec2 point) {
  return ivec2(clamp(pixel_of_point(point), vec2(0.0), view.pixels - 1.0)) / view.depth_tile;
}

// The greatest of the depth tiles under a rectangle.
DepthTile tiles_under(vec2 low, vec2 high) {
  ivec2 first = depth_tile_of(low);
  ivec2 last = depth_tile_of(high);
  vec2 greatest = vec2(0.0);
  for (int y = first.y; y <= last.y; ++y) {
    for (int x = first.x; x <= last.x; ++x) greatest = max(greatest, texelFetch(depth_tiles, ivec2(x, y), 0).xy);
  }
  return DepthTile(greatest.x, greatest.y);
}

#endif
