#pragma once

#include <malloc.h>

namespace pleinair {

/// Hands the pages of all that has been freed back to the system. Otherwise each thread keeps the most that it ever
/// held.
inline void release_freed_memory() { malloc_trim(0); }

}  // namespace pleinair
