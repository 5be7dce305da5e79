#version 450 core
#extension GL_GOOGLE_include_directive : require
// How much of the sun a blot cuts off, and how far toward the sun it lies. The greatest of each is kept.
#include "shared/nature.h"

layout(location = 0) in vec2 within;
layout(location = 1) flat in vec4 radii_and_depths;
layout(location = 2) flat in float strength;
layout(location = 3) flat in float blot_length;

layout(location = 0) out vec2 shade;

void main() {
  float share = clamp(within.x / max(blot_length, 1e-4), 0.0, 1.0);
  float radius = mix(radii_and_depths.x, radii_and_depths.y, share);
  float inside = radius - length(within - vec2(share * blot_length, 0.0));
  float coverage = strength * clamp(0.5 + 0.7 * inside, 0.0, 1.0) * min(2.0 * radius, 1.0);
  shade = vec2(coverage, coverage > 0.0 ? mix(radii_and_depths.z, radii_and_depths.w, share) : -kEmptyDepth);
}
