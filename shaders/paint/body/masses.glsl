// The whole of the fragment shader that colours a subject's body pixel by pixel, but for mass_paint. It runs once for
// each surface that shows, however many triangles lie behind. Variant: CUT keeps only what is nearer than a plate's
// end.
#ifndef PAINT_BODY_MASSES_GLSL
#define PAINT_BODY_MASSES_GLSL

#include "paint/view.glsl"
#ifdef CUT
#include "paint/cut.glsl"
#endif

uniform sampler2D massed_map;

layout(location = 0) out vec4 added;

// The paint at a position on the body. It must change smoothly over a pixel, since nothing anti-aliases it.
vec3 mass_paint(vec3 position);

void main() {
  vec4 surfaces = textureLod(massed_map, gl_FragCoord.xy / view.pixels, 0.0);
  added = vec4(0.0);
  // With its test at the top, llvmpipe would go through the loop once more, for nothing.
  do {
    float depth = depth_from_buffer(surfaces.x), share = surfaces.y;
#ifdef CUT
    share *= share_before_cut(depth, max(cut.depth, kNear));
#endif
    if (surfaces.y > 0.0) added.rgb += share * mass_paint(unproject(point_of_pixel(gl_FragCoord.xy), depth));
    surfaces = vec4(surfaces.zw, 0.0, 0.0);
  } while (surfaces.y > 0.0);
}

#endif
