#version 450 core
#extension GL_GOOGLE_include_directive : require
// How much of the sun a blot cuts off, and how far toward the sun it lies. The greatest of each is kept.
#include "shared/hash.h"
#include "shared/nature.h"

layout(location = 0) in vec2 within;
layout(location = 1) flat in vec4 radii_and_depths;
layout(location = 2) flat in float strength;
layout(location = 3) flat in float blot_length;
layout(location = 4) flat in vec3 foot_and_dapple;

layout(location = 0) out vec2 shade;

void main() {
  float share = clamp(within.x / max(blot_length, 1e-4), 0.0, 1.0);
  float radius = mix(radii_and_depths.x, radii_and_depths.y, share);
  float inside = radius - length(within - vec2(share * blot_length, 0.0));
  float coverage = strength * clamp(0.5 + 0.7 * inside, 0.0, 1.0) * min(2.0 * radius, 1.0);
  // The sun comes through a crown in flecks, most toward its rim. All blots of a plant have the same ones. Taste.
  float dapple = foot_and_dapple.z;
  float fleck = noise4((gl_FragCoord.xy - foot_and_dapple.xy) / max(dapple, 1.0), 0u).x;
  coverage *= 1.0 - smoothstep(1.2, 2.5, dapple) *
                        smoothstep(0.0, 0.14, fleck - mix(0.4, 0.72, smoothstep(0.0, 0.6 * radius + 1e-3, inside)));
  shade = vec2(coverage, coverage > 0.0 ? mix(radii_and_depths.z, radii_and_depths.w, share) : -kEmptyDepth);
}
