// For compute shaders alone, since GL promises the others no storage buffers.
#ifndef PAINT_TALLY_GLSL
#define PAINT_TALLY_GLSL

#include "shared/paint.h"

layout(std430) buffer TallyStorage { Tally tally; };

// A precondition. With PLEINAIR_CHECK_GL, one that does not hold fails the frame.
#ifdef CHECKED
#define expect(condition) \
  if (!(condition)) atomicMax(tally.broken_line, uint(__LINE__))
#else
#define expect(condition)
#endif

#endif
