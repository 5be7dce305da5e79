// What baking knows about one texel of ground.
#ifndef LAND_SPOT_GLSL
#define LAND_SPOT_GLSL

#include "paint/hash.glsl"
#include "shared/land.h"
#include "subjects/land/form.glsl"

layout(std140) uniform PaletteUniforms { PaletteBlock palette; };

// Noises about 0 that are fixed to the land, named for what they mostly vary.
struct Patches {
  float ground;
  float height;
  float woods;
  float color;
};

struct Spot {
  int level;
  Form form;
  // The share of the sun that the land leaves in sight.
  float unshadowed;
  Patches patches;
  // Slopes that the DEM is too coarse to hold.
  vec2 bumps;
};

// Each level adds one finer octave to the noise of the level above it, so levels blend without a change of pattern.
void roughen(inout Spot spot, ivec2 texel) {
  // Taste.
  const float kFadePerOctave = 0.25, kWeakestOctave = 0.4;
  const int kCoarsestBumps = 1;
  const vec2 kOctaveShift = vec2(0.37, 0.61);  // so that the octaves' grids do not line up
  const uint kSeedStride = 64u;                // guard: more than there are octaves
  vec4 patches = vec4(0.0);
  spot.bumps = vec2(0.0);
  for (int octave = spot.level + 1; octave <= palette.patch_level; ++octave) {
    int shift = octave - spot.level;
    vec2 share = (vec2(texel & ((1 << shift) - 1)) + 0.5) / float(1 << shift) + fract(kOctaveShift * float(octave));
    vec4 noise =
        cell_noise((texel >> shift) + ivec2(share), fract(share), uint(octave) + palette.seed * kSeedStride) - 0.5;
    patches += noise * max(exp2(kFadePerOctave * float(octave - palette.patch_level)), kWeakestOctave);
    if (octave <= kCoarsestBumps) spot.bumps += noise.zw;
  }
  patches *= palette.variation;
  spot.patches = Patches(patches.x, patches.y, patches.z, patches.w);
}

#endif
