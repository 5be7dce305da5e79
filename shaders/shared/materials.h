// Which material covers a spot of ground. The GPU paints the land by these rules, and the CPU plants it by them.
// Heights are shares of the palette's, and slopes are degrees. The numbers are taste, unless they say otherwise.
#ifndef PLEINAIR_SHARED_MATERIALS_H
#define PLEINAIR_SHARED_MATERIALS_H

#include "shared/hash.h"
#include "shared/land.h"

BEGIN_SHARED

// Noises about 0 that are fixed to the land, named for what they mostly vary.
struct Patches {
  float ground;
  float height;
  float woods;
  float color;
};

// What is known about one texel of ground.
struct Spot {
  int level;
  ivec2 texel;
  Form form;
  Patches patches;
  // Slopes that the DEM is too coarse to hold.
  vec2 bumps;
  // Is added to its share of the heights, on a round world.
  float colder;
};

// What the user's images say about it.
struct Cover {
  // The shares of forest, rock and snow.
  vec3 matter;
  // How far the class is known. The style's rules decide the rest.
  float known;
  // The mask of the woods, premultiplied by how far that is known.
  float woods;
  float woods_known;
  float wetness;
};

const float kForestUpValleys = -0.12F;

// How far a texel lies below the level above it, added to that level's own hollow.
RULE float hollow_under(Form above, float height, float texel_metres) {
  const float kHollowOfParent = 0.87F;  // how far a broad valley counts beside a narrow one
  return (above.height - height) / texel_metres + kHollowOfParent * above.hollow;
}

RULE float within(float value, vec2 range, float softness) {
  return smoothstep(-softness, softness, value - range.x) * smoothstep(-softness, softness, range.y - value);
}

// From 0 to 1 as a rule's amount passes the place's own noise.
RULE float patch_share(float amount, float noise) {
  const float kSoftness = 0.07F;
  const float kSpread = 0.7F;
  // Guard: stretched by the softness, so that 0 is none of the ground and 1 all of it.
  float stretched = amount * (1.0F + 2.0F * kSoftness) - kSoftness;
  return smoothstep(-kSoftness, kSoftness, stretched - clamp(0.5F + kSpread * noise, 0.0F, 1.0F));
}

#ifdef __cplusplus
#define OF_PALETTE const
struct MaterialRules {
  const PaletteBlock& palette;
#else
#define OF_PALETTE
layout(std140) uniform PaletteUniforms { PaletteBlock palette; };
#endif

  // Each level adds one finer octave to the noise of the level above it, so levels blend without a change of pattern.
  Spot spot_at(int level, ivec2 texel, Form form) OF_PALETTE {
    const float kFadePerOctave = 0.25F;
    const float kWeakestOctave = 0.4F;
    const int kCoarsestBumps = 1;
    const vec2 kOctaveShift = vec2(0.37F, 0.61F);  // so that the octaves' grids do not line up
    const uint kSeedStride = 64U;                  // guard: more than there are octaves
    vec4 patches = vec4(0.0F);
    vec2 bumps = vec2(0.0F);
    for (int octave = level + 1; octave <= palette.patch_level; ++octave) {
      int shift = octave - level;
      vec2 share = (vec2(texel & ((1 << shift) - 1)) + 0.5F) / float(1 << shift) + fract(kOctaveShift * float(octave));
      vec4 noise =
          cell_noise((texel >> shift) + ivec2(share), fract(share), uint(octave) + palette.seed * kSeedStride) - 0.5F;
      if (octave <= kCoarsestBumps) bumps += vec2(noise.z, noise.w);
      if (octave <= palette.planted_level) noise.z = 0.0F;
      patches += noise * max(exp2(kFadePerOctave * float(octave - palette.patch_level)), kWeakestOctave);
    }
    patches *= palette.variation;
    Spot spot = {level, texel, form, {patches.x, patches.y, patches.z, patches.w}, bumps, 0.0F};
    return spot;
  }

  // The two are as in a PlanetTexel.
  Spot in_climate(Spot spot, float colder_m, float seam) OF_PALETTE {
    float kept = 1.0F - seam;
    Patches own = spot.patches;
    Spot moved = {spot.level,        spot.texel,
                  spot.form,         {kept * own.ground, kept * own.height, kept * own.woods, kept * own.color},
                  kept * spot.bumps, colder_m * palette.colder_rate};
    return moved;
  }

  float height_share(Spot spot) OF_PALETTE {
    return (spot.form.height - palette.heights.x) / (palette.heights.y - palette.heights.x) + spot.colder;
  }

  // From -1 on shaded slopes to 1 on sunny ones.
  float sunniness(Spot spot) OF_PALETTE {
    const float kHalfWaySquared = 0.06F;
    vec2 gradient = spot.form.gradient;
    return dot(-gradient, palette.sunny_direction) * inversesqrt(dot(gradient, gradient) + kHalfWaySquared);
  }

  // The slope as the rules see it: patchy, and gentler in hollows.
  float ruled_slope(Spot spot, float added) OF_PALETTE {
    // Coarse levels understate slopes.
    const float kTrueTexelMetres = 30.0F;
    const float kSteepeningPower = 0.1F;
    const float kMostSteepening = 1.4F;
    const float kPatchiness = 4.0F;
    const float kGentlerInHollows = 12.0F;
    float texel_metres = palette.spacing_m.x * exp2(float(spot.level));
    float steepening = clamp(pow(texel_metres / kTrueTexelMetres, kSteepeningPower), 1.0F, kMostSteepening);
    float rise = length(spot.form.gradient);
    return max(degrees(atan(rise * steepening)) + added + kPatchiness * spot.patches.ground -
                   kGentlerInHollows * spot.form.hollow * min(rise, 1.0F),
               0.0F);
  }

  // The height as a rule sees it. Forest and snow both reach farther along valleys; `hollow_bias` says which way.
  float ruled_height(MaterialRule rule, Spot spot, float hollow_bias) OF_PALETTE {
    const float kRaggedHeight = 0.06F;
    return height_share(spot) - rule.aspect * sunniness(spot) + kRaggedHeight * spot.patches.height +
           hollow_bias * spot.form.hollow;
  }

  float within_heights(MaterialRule rule, Spot spot, float hollow_bias) OF_PALETTE {
    const float kSoftness = 0.014F;
    return within(ruled_height(rule, spot, hollow_bias), rule.heights, kSoftness);
  }

  float within_slopes(MaterialRule rule, Spot spot, float added) OF_PALETTE {
    const float kSoftness = 2.5F;
    return within(ruled_slope(spot, added), rule.slopes, kSoftness);
  }

  // High up, it holds on steeper ground.
  float snow_share(Spot spot) OF_PALETTE {
    const float kDownValleys = 0.16F;
    const float kSteeperByHeight = 14.0F;
    const float kUpTo = 0.3F;
    MaterialRule rule = palette.rules[kSnow];
    float above_snow_line = clamp(height_share(spot) - rule.heights.x, 0.0F, kUpTo);
    return within_heights(rule, spot, kDownValleys) * within_slopes(rule, spot, -kSteeperByHeight * above_snow_line) *
           patch_share(rule.amount, spot.patches.color);
  }

  // Among the trees, it takes a steeper face to show. `added` steepens the slope.
  float rock_share(Spot spot, float added) OF_PALETTE {
    const vec2 kAroundTreeLine = vec2(-0.12F, 0.08F);
    const float kSteeperAmongTrees = 11.0F;
    MaterialRule rule = palette.rules[kRock];
    float above_trees =
        smoothstep(kAroundTreeLine.x, kAroundTreeLine.y, height_share(spot) - palette.rules[kForest].heights.y);
    return within_heights(rule, spot, 0.0F) *
           within_slopes(rule, spot, added + kSteeperAmongTrees * (above_trees - 1.0F)) *
           patch_share(rule.amount, spot.patches.color);
  }

  // Below 0 above the tree line.
  float below_tree_line(Spot spot) OF_PALETTE {
    return palette.rules[kForest].heights.y - ruled_height(palette.rules[kForest], spot, kForestUpValleys);
  }

  // Before the heights have their say. `added` is added to its amount.
  float forest_patches(Spot spot, float added) OF_PALETTE {
    const float kThinnerInSun = 0.3F;
    const float kThickerInHollows = 0.6F;
    float noise = spot.patches.woods + kThinnerInSun * sunniness(spot) - kThickerInHollows * spot.form.hollow;
    return within_slopes(palette.rules[kForest], spot, 0.0F) *
           patch_share(palette.rules[kForest].amount + added, noise);
  }

  // The shares of kForest, kRock, kSnow and kWater, in summer and before any clearing.
  vec4 matter_of(Spot spot, Cover cover) OF_PALETTE {
    const vec2 kShore = vec2(0.3F, 0.7F);
    float snow = snow_share(spot);
    float rock = rock_share(spot, 0.0F) * (1.0F - snow);
    float low_enough = within_heights(palette.rules[kForest], spot, kForestUpValleys);
    float forest = low_enough * forest_patches(spot, 0.0F) * (1.0F - snow - rock);
    vec3 dry = vec3(forest, rock, snow) * (1.0F - cover.known) + cover.matter;
    dry[kForest] =
        dry[kForest] * (1.0F - cover.woods_known) + cover.woods * low_enough * (1.0F - dry[kRock] - dry[kSnow]);
    float water = smoothstep(kShore.x, kShore.y, cover.wetness);
    return vec4(dry * (1.0F - water), water);
  }

#ifdef __cplusplus
};
#endif

END_SHARED

#endif
