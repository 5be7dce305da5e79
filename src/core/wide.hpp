#pragma once

/// Marks a function of long loops. It is compiled once more for AVX2, with all that it calls, and the processor picks.
/// Both give the same bits.
#ifdef __x86_64__
#define PLEINAIR_WIDE __attribute__((target_clones("avx2", "default"), flatten))
#else
#define PLEINAIR_WIDE
#endif
