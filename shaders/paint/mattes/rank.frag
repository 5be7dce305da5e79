#version 450 core
#extension GL_GOOGLE_include_directive : require
// Adds a batch to the labels that cover most of each pixel. Variant: FIRST, where there are none yet.
#define LAYERS kRankSheets
#include "paint/mattes/sheets.glsl"
#include "paint/pixels/screen.glsl"

layout(std140) uniform MatteUniforms { MatteBlock batch; };
uniform sampler2D first_ranks, second_ranks;

uvec4 high = uvec4(0u), low = uvec4(0u);

// Keeps the greatest eight, in falling order.
void insert(uint word) {
  low = max(low, min(uvec4(high.w, low.xyz), word));
  high = max(high, min(uvec4(word, high.xyz), word));
}

void main() {
  uvec4 held_high = uvec4(0u), held_low = uvec4(0u);
#ifndef FIRST
  vec2 uv = pixel_middle() / view.pixels;
  held_high = floatBitsToUint(textureLod(first_ranks, uv, 0.0)) - kLeastRank;
  held_low = floatBitsToUint(textureLod(second_ranks, uv, 0.0)) - kLeastRank;
#endif
  vec3 coverages[kMatteSheets] = painted_coverages();
  for (int sheet = 0; sheet < kMatteSheets; ++sheet) {
    for (int channel = 0; channel < 3; ++channel) {
      uint label = uint(batch.labels[sheet][channel]);
      // With motion blur, an earlier picture may have the same label.
      uvec4 same_high = held_high * uvec4(equal(held_high & kRankMask, uvec4(label)));
      uvec4 same_low = held_low * uvec4(equal(held_low & kRankMask, uvec4(label)));
      held_high -= same_high;
      held_low -= same_low;
      uvec4 same = same_high | same_low;
      uint steps = ((same.x | same.y | same.z | same.w) >> kRankBits) +
                   uint(max(coverages[sheet][channel], 0.0) * batch.weight * float(kRankMask) + 0.5);
      insert(steps > 0u && label <= kRankMask ? min(steps, kRankMask) << kRankBits | label : 0u);
    }
  }
  for (int i = 0; i < 4; ++i) {
    insert(held_high[i]);
    insert(held_low[i]);
  }
  put(0, uintBitsToFloat(high + kLeastRank));
  put(1, uintBitsToFloat(low + kLeastRank));
}
