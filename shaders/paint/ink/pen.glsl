// From a line that a subject found to the segment that is drawn.
#ifndef PAINT_INK_PEN_GLSL
#define PAINT_INK_PEN_GLSL

#include "paint/depth_code.glsl"
#include "paint/look.glsl"

// One end of a line.
struct PenPoint {
  vec3 position;
  // Multiplies the pen's width.
  float weight;
  // From 0 to 1. A line tapers where it matters less.
  float importance;
  // Noise from 0 to 1 that is fixed to the subject.
  float pressure;
  float mist;
};

// Guard, in pixels: a segment's rectangle reaches this far past its width, for the soft edge.
const float kInkFringe = 1.5;

// The ramp over which a nearer body hides a line.
vec2 ink_ramp(float depth, float slack) { return code_ramp(depth - 2.0 * slack, depth - slack); }

float pen_half_width(PenPoint point) {
  // Taste.
  const float kLiftFade = 0.15, kMostLifted = 0.8;
  const float kLeastImportant = 0.4, kThinnedByMist = 0.6;
  const float kLightestTouch = 0.6, kTouchRange = 0.9;
  float on_paper = smoothstep(0.0, kLiftFade, point.pressure + kLiftFade - kMostLifted * look.ink.broken);
  float tapered = mix(kLeastImportant, 1.0, point.importance) * (1.0 - kThinnedByMist * point.mist) *
                  (kLightestTouch + kTouchRange * point.pressure);
  return 0.5 * look.ink.width * point.weight * on_paper * mix(1.0, tapered, look.ink.taper);
}

// `end` is 0 or 1. It leaves the segment loose.
void set_end(inout InkSegment segment, int end, PenPoint point) {
  const float kFadedByMist = 0.7;  // taste
  // Guards, in frame heights and in widths: with less, a body would hide its own outline.
  const float kLeastSlack = 0.01, kSlackByWidth = 3.0;
  Seen seen = project(point.position);
  segment.ends[2 * end] = seen.point.x;
  segment.ends[2 * end + 1] = seen.point.y;
  segment.half_widths[end] = pen_half_width(point);
  segment.depths[end] = seen.depth;
  segment.stand = segment.unused = vec2(kLoose);
  segment.slack[end] = span_at(seen.depth) * (kLeastSlack + kSlackByWidth * look.ink.width);
  segment.opacities[end] = look.ink.opacity * (1.0 - kFadedByMist * point.mist * point.mist);
}

// Whether nearer bodies cover all that ink.frag could draw of it.
bool is_hidden(InkSegment segment) {
  const float kToCorner = 1.5;  // guard: more than the root of 2
  float radius = kToCorner * (max(segment.half_widths.x, segment.half_widths.y) + kInkFringe * view.pixel);
  float nearest =
      min(start_of(ink_ramp(segment.depths.x, segment.slack.x)), start_of(ink_ramp(segment.depths.y, segment.slack.y)));
  DepthTile under =
      tiles_under(min(segment.ends.xy, segment.ends.zw) - radius, max(segment.ends.xy, segment.ends.zw) + radius);
  return under.farthest < nearest;
}

// Moves a segment that cannot show off the picture.
InkSegment culled(InkSegment segment) {
  // Guards: an end that is beside or behind the camera would stretch the line across the picture.
  const float kLeastDepth = 10.0 * kNear, kFarthestOutside = 0.5;
  bool in_reach = min(segment.depths.x, segment.depths.y) > kLeastDepth &&
                  all(lessThan(abs(segment.ends), view.half_extent.xyxy + kFarthestOutside));
  if (!in_reach || segment.half_widths == vec2(0.0) || is_hidden(segment)) segment.ends = view.half_extent.xyxy + 1.0;
  return segment;
}

#endif
