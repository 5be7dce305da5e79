// For a shader that GpuState::fill runs on each pixel of a target. It first defines what fragment.glsl asks for, and
// HAS_WORDS if a layer of integers follows its others. Variant: with COMPUTED it is a compute shader, so it may neither
// discard nor take derivatives.
#ifndef PAINT_PIXELS_SCREEN_GLSL
#define PAINT_PIXELS_SCREEN_GLSL

#include "paint/view.glsl"

#ifdef COMPUTED
#include "paint/pixels/target.glsl"

vec2 pixel_uv() { return pixel_middle() / view.pixels; }

void put_holding_out(vec4 color, float covered) { store_layer(0, blended(color, covered, load_layer(0))); }

void put(int layer, vec4 value) {
  store_layer(layer, BLEND == kReplace ? value : blended(value, value.a, load_layer(layer)));
}

#ifdef HAS_WORDS
writeonly uniform uimage2D new_words;

void put_word(uint word) {
  if (has_own_pixel()) imageStore(new_words, own_pixel(), uvec4(word));
}
#endif
#else
#include "paint/pixels/fragment.glsl"

layout(location = 0) in vec2 screen_uv;

vec2 pixel_uv() { return screen_uv; }

#ifdef HAS_WORDS
layout(location = LAYERS) out uint word_layer;

void put_word(uint word) { word_layer = word; }
#endif
#endif

#endif
