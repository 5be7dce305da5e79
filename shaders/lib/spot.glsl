// What baking knows about one texel of ground.
#ifndef SPOT_GLSL
#define SPOT_GLSL

#include "lib/hash.glsl"
#include "shared/blocks.h"

layout(std140, binding = kPaletteBlock) uniform PaletteUniforms { PaletteBlock palette; };

struct Spot {
  int level;
  ivec2 texel;
  float height;
  vec2 gradient;
  // The share of the sun that the land leaves in sight.
  float unshadowed;
  // Above 0 in valleys and below 0 on ridges.
  float hollow;
  // Noises about 0, fixed to the land.
  vec4 patches;
  vec2 bumps;
};

// Each level adds one finer octave to the noise of the level above it, so levels blend without a change of pattern.
void roughen(inout Spot spot) {
  spot.patches = vec4(0.0);
  spot.bumps = vec2(0.0);
  for (int octave = spot.level + 1; octave <= palette.patch_level; ++octave) {
    int shift = octave - spot.level;
    vec2 share =
        (vec2(spot.texel & ((1 << shift) - 1)) + 0.5) / float(1 << shift) + fract(vec2(0.37, 0.61) * float(octave));
    vec4 noise =
        cell_noise((spot.texel >> shift) + ivec2(share), fract(share), uint(octave) + palette.seed * 64u) - 0.5;
    spot.patches += noise * max(exp2(0.25 * float(octave - palette.patch_level)), 0.4);
    if (octave <= 1) spot.bumps += noise.zw;
  }
  spot.patches *= palette.variation;
}

#endif
