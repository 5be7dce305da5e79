#pragma once

#include <malloc.h>

namespace pleinair {

/// Hands the pages of all that has been freed back to the system. Otherwise each thread keeps the most that it ever
/// held.
inline void release_freed_memory() { malloc_trim(0); }

/// From now on, freed memory is kept until it is released, or a software driver would fault in the same pages for each
/// frame.
inline void keep_freed_memory() {
  constexpr int kLargestKept = 32 << 20, kMostKept = 128 << 20;
  mallopt(M_MMAP_THRESHOLD, kLargestKept);
  mallopt(M_TRIM_THRESHOLD, kMostKept);
}

/// From now on, all but small allocations go back to the system as soon as they are freed. That costs page faults.
inline void stop_keeping_freed_memory() {
  constexpr int kSmallBelow = 128 << 10;
  mallopt(M_MMAP_THRESHOLD, kSmallBelow);
}

}  // namespace pleinair
