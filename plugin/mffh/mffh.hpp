// MFFH[k]: Figure 2 of Hwang and Kim (2003), "2-Approximation Algorithm for Parallel Machine
// Scheduling with Consecutive Eligibility".
//
// A bisection on FFH's deadline, between two estimates from list scheduling. Run to the end, it is
// within the longest duration of the load bound, and so within twice the optimum.
//
// With calendars it packs into each machine's open time, and bisects from the load bound up to the
// deadline of Lemma 1 (ffh.hpp). That need not be within twice the optimum: a weekend may lie
// between. Where calendars end there may be no such deadline, and FFH may find no schedule.
//
// FFH is not monotone, so the result depends on the exact deadlines, and these are the paper's. A
// pass is skipped only where its outcome is known. Cost: O(jobs log machines) for each of at most
// about log2(longest duration) passes, whatever k is.
#pragma once

#include <cstdint>
#include <optional>

#include <eligo/options.hpp>
#include <eligo/problem.hpp>
#include <eligo/solution.hpp>

#include "plugin/mffh/ffh.hpp"

namespace eligo {

struct MffhSettings {
  std::optional<std::int64_t> iterations{};  ///< The paper's k. None: until nothing can change.
  Ties ties = Ties::input_order;
};

/// Takes machines in any order, and gives nothing if they have no consecutive one.
/// The solution's lower bound is the load bound. The problem's blocks are not read.
std::optional<Solution> mffh(const Problem& problem, const MffhSettings& settings,
                             const StopWatch& watch);

/// If it finds no schedule, no job has a machine; if the bound is `never`, there is none.
std::optional<Solution> mffh(const Problem& problem, const OpenTime& open,
                             const MffhSettings& settings, const StopWatch& watch);

}  // namespace eligo
