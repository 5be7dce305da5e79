// For a compute shader that gives a thread to each item of a list. Spare threads work through the last item again, and
// store nothing: after an early return, llvmpipe would read each uniform once for every thread.
#ifndef PAINT_ITEMS_GLSL
#define PAINT_ITEMS_GLSL

uint item_among(uint count) { return min(gl_GlobalInvocationID.x, count - 1u); }

bool is_own_item(uint item) { return item == gl_GlobalInvocationID.x; }

#endif
