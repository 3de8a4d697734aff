#pragma once
#include <cstdio>
#include <cstdlib>
inline long g_inc, g_bits, g_cols, g_pivots, g_rounds;
#define TUNE(name, value)                                                  \
  ([] {                                                                    \
    static const double v = getenv(#name) ? atof(getenv(#name)) : (value); \
    return v;                                                              \
  }())
