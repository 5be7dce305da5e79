// A fragment's place and its outputs, under the names that a compute shader can give them too. The shader first
// defines LAYERS as the number that it writes, and HOLDS_OUT if it is blended by kHoldout.
#ifndef PAINT_PIXELS_FRAGMENT_GLSL
#define PAINT_PIXELS_FRAGMENT_GLSL

vec2 pixel_middle() { return gl_FragCoord.xy; }

#ifdef HOLDS_OUT
layout(location = 0) out vec4 only_layer;
layout(location = 0, index = 1) out vec4 held_out;

void put_holding_out(vec4 color, float covered) {
  only_layer = color;
  held_out = vec4(covered);
}
#else
layout(location = 0) out vec4 layers[LAYERS];

void put(int layer, vec4 value) { layers[layer] = value; }
#endif

#endif
