#pragma once

/// Marks a function of long loops. It is compiled once more for AVX2, with all that it calls, and the processor picks.
/// Both give the same bits. Clang refuses the two attributes together.
#if defined(__x86_64__) && !defined(__clang__)
#define PLEINAIR_WIDE __attribute__((target_clones("avx2", "default"), flatten))
#else
#define PLEINAIR_WIDE
#endif
