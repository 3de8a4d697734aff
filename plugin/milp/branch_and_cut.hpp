#pragma once

#include <cstdint>
#include <functional>

#include "plugin/milp/integer_program.hpp"

namespace eligo::milp {

/// Cbc computes in floating point, with tolerances of about 1e-7 on rows that it scales to 1. Up to
/// about this value of C, they stay far below the one tick that separates two makespans.
inline constexpr Ticks largest_exact_makespan = 1'000'000;

struct SearchResult {
  Assignment machine_of;
  bool optimal = false;  ///< For the program.
};

/// Runs Cbc from `start` to the end, however long that takes, and reports each better schedule.
SearchResult branch_and_cut(const IntegerProgram& program, const Assignment& start,
                            std::uint64_t seed,
                            const std::function<void(const Assignment&)>& report);

}  // namespace eligo::milp
