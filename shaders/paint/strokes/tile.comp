#version 450 core
#extension GL_GOOGLE_include_directive : require
// Paints a tile with all the strokes of its bin, a pixel to a thread. A pixel stays in its thread's registers from the
// first stroke to the last. Variants as in dab.glsl.
#include "paint/pixels/target.glsl"
#include "paint/strokes/bins.glsl"
#include "paint/strokes/layers.glsl"
#include "paint/strokes/spreading.glsl"

layout(std430) readonly buffer BinStorage { uint words[]; };

Spread spread;
Within here;
vec4 layers[LAYERS];

void put(int layer, vec4 value) { layers[layer] = blended(value, value.a, layers[layer]); }
void put_holding_out(vec4 color, float covered) { layers[0] = blended(color, covered, layers[0]); }

#include "paint/strokes/dab.glsl"

// Guard: a batch of the largest variant fits the 32 KB that GL promises.
const int kBatch = 128;

// Each thread counts the strokes in its own run of the bin's words. This has the sum up to the end of each run.
shared int counted[kTileThreads];
shared Spread spreads[kBatch];
shared Placing placings[kBatch];
// Its rows take an offset from the center to a place in the rectangle.
shared vec4 inverses[kBatch];

void meet() {
  memoryBarrierShared();
  barrier();
}

int words_in_run() { return (words_in_line() + kTileThreads - 1) / kTileThreads; }

uint word_of_bin(int index) {
  ivec2 lines = ivec2(gl_WorkGroupID.xy) / bins.tiles + ivec2(0, bins.count.x);
  return words[lines.x * words_in_line() + index] & words[lines.y * words_in_line() + index];
}

int count_strokes(int thread) {
  int sum = 0, end = min((thread + 1) * words_in_run(), words_in_line());
  for (int index = thread * words_in_run(); index < end; ++index) sum += bitCount(word_of_bin(index));
  for (int step = 1; step < kTileThreads; step *= 2) {
    counted[thread] = sum;
    meet();
    if (thread >= step) sum += counted[thread - step];
    meet();
  }
  counted[thread] = sum;
  meet();
  return counted[kTileThreads - 1];
}

// The place in the order of the bin's n-th stroke.
int nth_of_bin(int n) {
  int run = 0;
  for (int step = kTileThreads / 2; step > 0; step /= 2) run += counted[run + step - 1] <= n ? step : 0;
  if (run > 0) n -= counted[run - 1];
  int index = run * words_in_run();
  uint word = word_of_bin(index);
  for (; n >= bitCount(word); word = word_of_bin(++index)) n -= bitCount(word);
  for (; n > 0; --n) word &= word - 1u;
  return index * kWordBits + findLSB(word);
}

void take_stroke(int slot, Stroke stroke) {
  Placing placing = placing_of(stroke);
  spreads[slot] = spread_of(stroke);
  placings[slot] = placing;
  inverses[slot] = vec4(placing.to_end / dot(placing.to_end, placing.to_end),
                        placing.to_side / dot(placing.to_side, placing.to_side));
}

void main() {
  int thread = int(gl_LocalInvocationIndex), count = count_strokes(thread);
  if (count == 0) return;
  for (int layer = 0; layer < LAYERS; ++layer) layers[layer] = load_layer(layer);
  // Guard: not point_of_pixel, since a mirror's pixels are not quite square.
  vec2 point = (2.0 * pixel_middle() / view.pixels - 1.0) * view.half_extent;
  bool painted = false;
  for (int first = 0; first < count; first += kBatch) {
    int taken = min(count - first, kBatch);
    if (thread < taken) take_stroke(thread, nth_stroke(nth_of_bin(first + thread)));
    meet();
    for (int slot = 0; slot < taken; ++slot) {
      vec2 offset = point - placings[slot].center;
      vec2 place = vec2(dot(offset, inverses[slot].xy), dot(offset, inverses[slot].zw));
      if (!all(lessThan(abs(place), vec2(1.0)))) continue;
      spread = spreads[slot];
      here = within(placings[slot], place, offset);
      painted = paint_pixel() || painted;
    }
    meet();
  }
  for (int layer = 0; painted && layer < LAYERS; ++layer) store_layer(layer, layers[layer]);
}
