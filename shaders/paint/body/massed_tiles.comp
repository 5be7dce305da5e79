#version 450 core
#extension GL_GOOGLE_include_directive : require
// Marks the tiles of the picture that have masses to paint.
#include "paint/view.glsl"

layout(local_size_x = kGroupSize) in;
uniform sampler2D massed_map;
layout(r8) writeonly uniform image2D new_tiles;

void main() {
  ivec2 tile = ivec2(gl_GlobalInvocationID.xy);
  if (tile.x >= imageSize(new_tiles).x) return;
  float share = 0.0;
  for (int y = 0; y < kMassedTile; ++y) {
    for (int x = 0; x < kMassedTile; ++x)
      share += textureLod(massed_map, (vec2(tile * kMassedTile + ivec2(x, y)) + 0.5) / view.pixels, 0.0).y;
  }
  imageStore(new_tiles, tile, vec4(sign(share)));
}
