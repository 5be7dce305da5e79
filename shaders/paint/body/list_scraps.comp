#version 450 core
#extension GL_GOOGLE_include_directive : require
// Lists the scraps in which each surface has masses. A list's own order is chance, and reaches no pixel.
#include "paint/body/scraps.glsl"

layout(std430) buffer NearScrapStorage {
  ScrapCounts near_counts;
  uint near_scraps[];
};
layout(std430) buffer FarScrapStorage {
  ScrapCounts far_counts;
  uint far_scraps[];
};

const int kColumns = kListedSide / kScrapWidth, kRows = kListedSide / kScrapHeight;

ivec2 nth_scrap(int n) {
  return listed.low + ivec2(gl_GlobalInvocationID.xy) * kListedSide +
         ivec2(n % kColumns * kScrapWidth, n / kColumns * kScrapHeight);
}

// `found` has a bit for each scrap of the square. A macro, since a function cannot take a buffer.
#define APPEND(found, counts, scraps)                                                            \
  if (found != 0u) {                                                                             \
    uint next = atomicAdd(counts.scraps_listed, uint(bitCount(found)));                          \
    for (uint left = found; left != 0u; left &= left - 1u, ++next) {                             \
      ivec2 first = nth_scrap(findLSB(left));                                                    \
      scraps[next] = uint(first.x) | uint(first.y) << 16;                                        \
    }                                                                                            \
    atomicMax(counts.groups, (next - 1u) / (uint(kScrapsOfGroup) * listed.rows_of_groups) + 1u); \
    atomicMax(counts.rows_of_groups, listed.rows_of_groups);                                     \
    atomicMax(counts.layers_of_groups, 1u);                                                      \
  }

void main() {
  uvec2 found = uvec2(0u);
  for (int n = 0; n < kColumns * kRows; ++n) {
    vec2 shares = vec2(0.0);
    for (int i = 0; i < kScrapPixels; ++i)
      shares += textureLod(massed_map, (vec2(nth_scrap(n) + pixel_in_scrap(i)) + 0.5) / view.pixels, 0.0).yw;
    found |= uvec2(greaterThan(shares, vec2(0.0))) * uint(all(lessThan(nth_scrap(n), listed.high))) << n;
  }
  APPEND(found.x, near_counts, near_scraps)
  APPEND(found.y, far_counts, far_scraps)
}
