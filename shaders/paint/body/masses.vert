#version 450 core
#extension GL_GOOGLE_include_directive : require
// A square over each tile of the picture that has masses to paint. Software drivers would work through the others too.
#include "paint/view.glsl"

uniform sampler2D massed_tiles;

invariant gl_Position;

void main() {
  int columns = textureSize(massed_tiles, 0).x, index = gl_VertexID / 6, corner = gl_VertexID % 6;
  ivec2 tile = ivec2(index % columns, index / columns);
  corner = corner < 3 ? corner : corner - 2;
  int wanted = int(texelFetch(massed_tiles, tile, 0).x > 0.0);
  vec2 pixel = vec2((tile + wanted * ivec2(corner & 1, corner >> 1)) * kMassedTile);
  gl_Position = clip_position(point_of_pixel(pixel));
}
