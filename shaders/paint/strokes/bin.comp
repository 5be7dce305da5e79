#version 450 core
#extension GL_GOOGLE_include_directive : require
// Writes a group's strokes into every line of bins.glsl. Variants as in dab.glsl.
#include "paint/strokes/bins.glsl"
#include "paint/strokes/spreading.glsl"

layout(local_size_x = kGroupSize) in;
layout(std140) uniform TargetUniforms { TargetBlock target; };
layout(std430) writeonly buffer BinStorage { uint words[]; };

// The first and the last line that each stroke is in: of the columns, and then of the rows.
shared ivec4 spans[kGroupSize];

const ivec4 kNowhere = ivec4(1, 0, 1, 0);

ivec4 span_of(Stroke stroke) {
  vec2 low = uv_of_point(stroke.center - half_bounds(stroke)) * view.pixels - vec2(target.low);
  vec2 high = uv_of_point(stroke.center + half_bounds(stroke)) * view.pixels - vec2(target.low);
  vec2 size = vec2(target.high - target.low);
  bool touches = all(greaterThan(high, vec2(0.0))) && all(lessThan(low, size));
  if (!touches || !is_in_coat(stroke)) return kNowhere;
  ivec4 box = ivec4(clamp(vec4(low, high), vec4(0.0), size.xyxy - 1.0)) / (bins.tiles * kPixelTileSide);
  return box.xzyw + ivec4(0, 0, bins.count.xx);
}

void main() {
  const int kGroupWords = kGroupSize / kWordBits;
  int first = int(gl_WorkGroupID.x) * kGroupSize, thread = int(gl_LocalInvocationIndex);
  if (first >= stroke_count()) return;
  ivec4 span = span_of(nth_stroke(min(first + thread, stroke_count() - 1)));
  spans[thread] = first + thread < stroke_count() ? span : kNowhere;
  memoryBarrierShared();
  barrier();

  int own_word = thread % kGroupWords;
  for (int line = thread / kGroupWords; line < bins.count.x + bins.count.y; line += kWordBits) {
    uint word = 0u;
    for (int bit = 0; bit < kWordBits; ++bit) {
      ivec4 both = spans[own_word * kWordBits + bit];
      ivec2 ends = line < bins.count.x ? both.xy : both.zw;
      word |= uint(line >= ends.x && line <= ends.y) << bit;
    }
    words[line * words_in_line() + first / kWordBits + own_word] = word;
  }
}
