// What edits paint on one texel. Its edge is held as the way to the nearest line, which stays exact between texels. So
// a path that is narrower than a texel is still drawn sharply.
#ifndef LAND_EDITS_COAT_GLSL
#define LAND_EDITS_COAT_GLSL

#include "shared/edits.h"
#include "shared/hash.h"

struct Coat {
  // Square roots and opacity. They hold a little past the edge too.
  vec4 color;
  // In texels: the way from the middle line, the way past the edge, and half the width.
  vec4 edge;
  // The way past the edge of the edit that `edge` belongs to, or more where that is faint.
  float claim;
  // Shares of the texel: of each matter, of any material at all, and of color.
  vec4 matter;
  float known;
  float covered;
};

const Coat kNoCoat = Coat(vec4(0.0), vec4(0.0, 0.0, kPaintReach, 0.0), kPaintReach, vec4(0.0), 0.0, 0.0);

// A crater is dark in its pit, and dusty on its rim. The numbers are taste.
vec3 color_of(Edit edit, Nearest nearest) {
  float part = nearest.apart / max(edit.paint_width, 1e-6);
  return int(edit.kind) == kCrater ? min(edit.color.rgb * mix(0.72, 1.15, smoothstep(0.1, 0.7, part)), 1.0)
                                   : edit.color.rgb;
}

// The metres by which its earth falls short between the rays that it is thrown in. The numbers are taste.
float between_rays(Edit edit, Nearest nearest) {
  vec2 way = nearest.offset / max(nearest.apart, 1e-6);
  float rays = 0.55 * noise4(2.5 * way + 9.0, 0u).x + 0.45 * noise4(9.0 * way + 20.0, 1u).x;
  return int(edit.kind) == kCrater ? 0.32 * edit.paint_width * smoothstep(0.2, 0.7, rays) : 0.0;
}

Coat with_edit(Coat coat, Edit edit, Nearest nearest, float texel_m) {
  const float kWide = 4.0;
  float past = (past_paint(edit, nearest) + between_rays(edit, nearest)) / texel_m;
  float half_width = int(edit.shape) == kArea ? kWide : edit.paint_width / texel_m;
  float share = edit.presence * covered_share(past, int(edit.shape) == kArea ? 1e3 : half_width, 1.0) *
                (int(edit.shape) == kDisc ? min(2.0 * half_width, 1.0) : 1.0);
  if (edit.material >= 0.0) {
    coat.matter = mix(coat.matter, vec4(equal(vec4(edit.material), vec4(1.0, 2.0, 3.0, 4.0))), share);
    coat.known = mix(coat.known, 1.0, share);
  }
  if (edit.color.a <= 0.0) {
    // A material covers the colors under it.
    float left = edit.material >= 0.0 ? 1.0 - share : 1.0;
    coat.color.a *= left;
    coat.covered *= left;
    return coat;
  }
  past = clamp(past, -kPaintReach, kPaintReach);
  float claim = past + 2.0 * kPaintReach * (1.0 - smoothstep(0.0, 0.1, edit.presence));
  // It is laid over what is there, and stands alone where it is the nearest.
  float alone = smoothstep(0.0, 0.5, coat.claim - claim) * smoothstep(-0.5, 0.5, coat.claim);
  vec3 color = color_of(edit, nearest);
  coat.color = mix(mix(coat.color, vec4(color, 1.0), share), vec4(color, edit.presence), alone);
  coat.covered = mix(coat.covered, 1.0, share);
  if (claim < coat.claim) {
    vec2 offset = nearest.offset / texel_m;
    coat.edge = vec4(offset / max(length(offset) / (2.0 * kWide), 1.0), past, min(half_width, kWide));
    coat.claim = claim;
  }
  return coat;
}

#endif
