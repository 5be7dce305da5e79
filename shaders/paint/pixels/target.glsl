// What a compute shader needs to stand in for a draw: its pixel, the target's layers, and blending. ATTACHED has a bit
// for each layer that the target has, and BLEND is kOver or one of its kind.
#ifndef PAINT_PIXELS_TARGET_GLSL
#define PAINT_PIXELS_TARGET_GLSL

#include "shared/passes.h"

const int kTileThreads = kPixelTileSide * kPixelTileSide;

layout(local_size_x = kTileThreads) in;
layout(std140) uniform TargetUniforms { TargetBlock target; };
// Each layer is given twice, since an image that is read must name its format. A thread reads only its own pixel, and
// does so before it writes.
uniform sampler2D old_layer0, old_layer1, old_layer2, old_layer3, old_layer4, old_layer5;
writeonly uniform image2D new_layer0, new_layer1, new_layer2, new_layer3, new_layer4, new_layer5;

// Threads that run in step get 8 by 4 pixels, which fewer strokes cross than they would two rows.
ivec2 place_of_thread() {
  int thread = int(gl_LocalInvocationIndex);
  return target.low + ivec2(gl_WorkGroupID.xy) * kPixelTileSide +
         ivec2(thread & 7 | thread >> 2 & 8, thread >> 3 & 3 | thread >> 4 & 12);
}

bool has_own_pixel() { return all(lessThan(place_of_thread(), target.high)); }

// A thread past the edge works on the last pixel again, and stores nothing.
ivec2 own_pixel() { return min(place_of_thread(), target.high - 1); }

vec2 pixel_middle() { return vec2(own_pixel()) + 0.5; }

bool is_attached(int layer) { return (ATTACHED >> layer & 1) != 0; }

vec4 load_layer(int layer) {
  if (!is_attached(layer)) return vec4(0.0);
  if (layer == 0) return texelFetch(old_layer0, own_pixel(), 0);
  if (layer == 1) return texelFetch(old_layer1, own_pixel(), 0);
  if (layer == 2) return texelFetch(old_layer2, own_pixel(), 0);
  if (layer == 3) return texelFetch(old_layer3, own_pixel(), 0);
  if (layer == 4) return texelFetch(old_layer4, own_pixel(), 0);
  return texelFetch(old_layer5, own_pixel(), 0);
}

void store_layer(int layer, vec4 value) {
  if (!is_attached(layer) || !has_own_pixel()) return;
  if (layer == 0) imageStore(new_layer0, own_pixel(), value);
  if (layer == 1) imageStore(new_layer1, own_pixel(), value);
  if (layer == 2) imageStore(new_layer2, own_pixel(), value);
  if (layer == 3) imageStore(new_layer3, own_pixel(), value);
  if (layer == 4) imageStore(new_layer4, own_pixel(), value);
  if (layer == 5) imageStore(new_layer5, own_pixel(), value);
}

// `covered` is the color's alpha, but for kHoldout.
vec4 blended(vec4 color, float covered, vec4 old) {
  // Guard: in this form, what is opaque stays so to the last bit.
  if (BLEND == kOver || BLEND == kHoldout) return old + (color - old * covered);
  if (BLEND == kUnder) return old + color * (1.0 - old.a);
  if (BLEND == kAdd) return old + color;
  if (BLEND == kMix) return old + (color - old) * target.share;
  if (BLEND == kMax) return max(old, color);
  if (BLEND == kMin) return min(old, color);
  return color;
}

#endif
