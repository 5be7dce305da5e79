// A piece of a silhouette or a crest, between tracing and the pen. It waits in the memory of the segment that it
// becomes.
#ifndef LAND_TRACED_LINE_GLSL
#define LAND_TRACED_LINE_GLSL

#include "shared/paint.h"

// Taste: the least change of slope that is drawn as a crest.
const float kFaintestCrest = 0.1;

struct LineEnd {
  vec3 position;
  // The change of slope across a crest.
  float sharpness;
};

struct TracedLine {
  LineEnd from;
  LineEnd to;
  bool silhouette;
};

InkSegment pack_line(TracedLine line) {
  return InkSegment(vec4(line.from.position, line.from.sharpness), line.to.position.xy,
                    vec2(line.to.position.z, line.to.sharpness), vec2(line.silhouette), vec2(0.0), vec2(0.0),
                    vec2(0.0));
}

TracedLine unpack_line(InkSegment memory) {
  return TracedLine(LineEnd(memory.ends.xyz, memory.ends.w),
                    LineEnd(vec3(memory.half_widths, memory.depths.x), memory.depths.y), memory.slack.x > 0.0);
}

#endif
