#pragma once

// Compiles a function for AVX2 too, to be chosen at run time. Both versions give the same bits.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define ELIGO_VECTORISED __attribute__((target_clones("avx2", "default")))
#else
#define ELIGO_VECTORISED
#endif
