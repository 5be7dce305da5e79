// The whole of the compute shader that colours a subject's body pixel by pixel, but for mass_paint. It runs once for
// each surface that shows, however many triangles lie behind. Variant: CUT keeps only what is nearer than a plate's
// end.
#ifndef PAINT_BODY_MASSES_GLSL
#define PAINT_BODY_MASSES_GLSL

#include "paint/body/scraps.glsl"
#ifdef CUT
#include "paint/cut.glsl"
#endif

layout(std430) readonly buffer ScrapStorage {
  ScrapCounts scrap_counts;
  uint scraps[];
};
layout(rgba16f) uniform image2D massed_canvas;

// The paint at a position on the body. It must change smoothly over a pixel, since nothing anti-aliases it.
vec3 mass_paint(vec3 position);

// Idle threads paint too, for the reason in paint/items.glsl.
void main() {
  uint index = (gl_WorkGroupID.x * gl_NumWorkGroups.y + gl_WorkGroupID.y) * uint(kScrapsOfGroup) +
               gl_LocalInvocationIndex / uint(kScrapPixels);
  uint count = scrap_counts.scraps_listed, scrap = scraps[min(index, count - 1u)];
  ivec2 pixel = ivec2(scrap & 0xFFFFu, scrap >> 16) + pixel_in_scrap(int(gl_LocalInvocationIndex) % kScrapPixels);
  vec2 middle = vec2(pixel) + 0.5;
  vec4 both = textureLod(massed_map, middle / view.pixels, 0.0);
  vec2 surface = listed.surface == 0 ? both.xy : both.zw;
  float depth = depth_from_buffer(surface.x), share = surface.y;
#ifdef CUT
  share *= share_before_cut(depth, max(cut.depth, kNear));
#endif
  vec3 added = share * mass_paint(unproject(point_of_pixel(middle), depth));
  if (index < count && surface.y > 0.0 && all(lessThan(pixel, listed.high)))
    imageStore(massed_canvas, pixel, imageLoad(massed_canvas, pixel) + vec4(added, 0.0));
}

#endif
