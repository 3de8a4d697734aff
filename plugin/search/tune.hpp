#pragma once
#include <cstdlib>
#include <cstdio>
inline long g_pivots, g_rounds;
#define TUNE(name, value) ([]{ static const double v = getenv(#name) ? atof(getenv(#name)) : (value); return v; }())
