// Figures 1 and 2 of the paper, step by step and with no tuning: the reference for the plugin.
#pragma once

#include <eligo/problem.hpp>

namespace eligo::testing {

struct LiteralSettings {
  int k = 30;
  bool longest_first = false;
  Ticks load_bound = 0;  ///< Stands in for CL when some machine is free only later.
};

/// Every job's machines must be one run.
Assignment literal_mffh(const Problem& problem, const LiteralSettings& settings);

}  // namespace eligo::testing
