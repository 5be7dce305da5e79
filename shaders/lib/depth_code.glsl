// One word a pixel describes the ground there, anti-aliased: the depth of its nearest sample (20 bits, on a log
// scale), how much deeper its farthest is (9), whether it can be seen through (1), and how many quarters of the
// pixel are near (2).
#ifndef DEPTH_CODE_GLSL
#define DEPTH_CODE_GLSL

#include "lib/view.glsl"

layout(binding = kDepthCodeUnit) uniform usampler2D depth_codes;
// For each tile of pixels: the farthest code, and 1 if any of it can be seen through.
layout(binding = kDepthTilesUnit) uniform sampler2D depth_tiles;

const float kCodesPerOctave = 27000.0;
const float kEmptyCode = 1048575.0;
const float kGapScale = 4.1;
const uint kSeeThrough = 4u;

float code_of(float depth) { return min(log2(max(depth, kNear) / kNear) * kCodesPerOctave, kEmptyCode); }

float depth_of_code(float code) { return kNear * exp2(code / kCodesPerOctave); }

// Over empty sky even faint paint needs a depth. Over anything else, it must be most of the pixel.
float least_paint_with_depth() { return look.sky.kind == kNoSky ? 0.004 : 0.5; }

// From the depth buffer's own values, where more is nearer.
uint pack_depths(vec4 stored, bool see_through) {
  vec2 extremes = vec2(max(max(stored.x, stored.y), max(stored.z, stored.w)),
                       min(min(stored.x, stored.y), min(stored.z, stored.w)));
  float near = code_of(depth_from_buffer(extremes.x));
  float far = code_of(depth_from_buffer(extremes.y));
  float quarters = dot(step(0.5 * (extremes.x + extremes.y), stored), vec4(1.0));
  return uint(near) << 12 | uint(sqrt(max(far - near, 0.0) / kGapScale) + 0.5) << 3 | (see_through ? kSeeThrough : 0u) |
         uint(quarters - 1.0);
}

// The near code, the far code, and the share that is near.
vec3 unpack_depths(uint word) {
  float near = float(int(word >> 12));
  float gap = float(int(word >> 3) & 511);
  return vec3(near, near + gap * gap * kGapScale, float(int(word) & 3) * 0.25 + 0.25);
}

vec3 depths_at(vec2 uv) { return unpack_depths(textureLod(depth_codes, uv, 0.0).x); }

// A ramp in code, as its start and slope, from one depth to another.
vec2 code_ramp(float from_depth, float to_depth) {
  float start = code_of(from_depth);
  return vec2(start, 1.0 / max(code_of(to_depth) - start, 1.0));
}

// The share of a pixel whose ground lies past a ramp.
float share_past(vec3 depths, vec2 ramp) {
  vec2 past = clamp((depths.xy - ramp.x) * ramp.y, 0.0, 1.0);
  return mix(past.y, past.x, depths.z);
}

// The same between pixels, so that it changes smoothly as a point moves.
float share_past(vec2 pixel, vec2 ramp) {
  uvec4 words = textureGather(depth_codes, (floor(pixel - 0.5) + 1.0) / view.pixels);
  vec2 share = fract(pixel - 0.5);
  return mix(mix(share_past(unpack_depths(words.w), ramp), share_past(unpack_depths(words.z), ramp), share.x),
             mix(share_past(unpack_depths(words.x), ramp), share_past(unpack_depths(words.y), ramp), share.x), share.y);
}

ivec2 depth_tile_of(vec2 point) {
  return ivec2(clamp(pixel_of_point(point), vec2(0.0), view.pixels - 1.0)) / view.depth_tile;
}

// The greatest of the depth tiles under a rectangle.
vec2 farthest_under(vec2 low, vec2 high) {
  ivec2 first = depth_tile_of(low);
  ivec2 last = depth_tile_of(high);
  vec2 farthest = vec2(0.0);
  for (int y = first.y; y <= last.y; ++y) {
    for (int x = first.x; x <= last.x; ++x) farthest = max(farthest, texelFetch(depth_tiles, ivec2(x, y), 0).xy);
  }
  return farthest;
}

#endif
