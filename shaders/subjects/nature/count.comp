#version 450 core
#extension GL_GOOGLE_include_directive : require
// Counts the slots that are kept before each run, and writes the commands that place and paint them. One group does it.
#include "paint/tally.glsl"
#include "subjects/nature/runs.glsl"

layout(local_size_x = kListingThreads) in;
layout(std430) writeonly buffer CountStorage { Counts counts; };

shared uint sums[kListingThreads];

void main() {
  int thread = int(gl_LocalInvocationIndex);
  int each = (nature.run_count + kListingThreads - 1) / kListingThreads;
  int first = thread * each, end = min(first + each, nature.run_count);
  uint sum = 0u;
  for (int run = first; run < end; ++run) sum += uint(bitCount(kept[run].x));
  sums[thread] = sum;
  memoryBarrierShared();
  barrier();

  uint before = 0u;
  for (int other = 0; other < thread; ++other) before += sums[other];
  for (int run = first; run < end; ++run) {
    kept[run].y = before;
    before += uint(bitCount(kept[run].x));
  }
  if (thread < kListingThreads - 1) return;
  if (before > uint(nature.capacity)) {
    atomicAdd(tally.overflows, 1u);
    before = 0u;
  }
  counts = Counts(uvec4((before + uint(kGroupSize) - 1u) / uint(kGroupSize), 1u, 1u, before),
                  uvec4(before * uint(kStrokeVertices), 1u, 0u, 0u));
}
