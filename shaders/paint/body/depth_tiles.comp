#version 450 core
#extension GL_GOOGLE_include_directive : require
// Sums up tiles of the bodies' depth, so that a hidden stroke is culled with one look.
#include "paint/depth_code.glsl"

layout(local_size_x = kGroupSize) in;
layout(rg32f) writeonly uniform image2D new_tiles;

void main() {
  ivec2 tile = ivec2(gl_GlobalInvocationID.xy);
  if (tile.x >= imageSize(new_tiles).x) return;
  float farthest = 0.0;
  uint flags = 0u;
  for (int y = 0; y < view.depth_tile; ++y) {
    for (int x = 0; x < view.depth_tile; ++x) {
      uint word = textureLod(depth_codes, (vec2(tile * view.depth_tile + ivec2(x, y)) + 0.5) / view.pixels, 0.0).x;
      farthest = max(farthest, unpack_depths(word).far);
      flags |= word;
    }
  }
  imageStore(new_tiles, tile, vec4(farthest, float((flags & kSeeThrough) != 0u), 0.0, 0.0));
}
