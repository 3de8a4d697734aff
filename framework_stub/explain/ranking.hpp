// Finds the single changes that shorten the schedule most, best first.
//
// Each candidate carries a lower bound on the makespan after it. The most promising is tightened,
// first by the cuts met so far and then by its own load bound, and re-solved only if it is still
// the most promising. So the search ends once no bound can beat the last change on the list.
//
// A change is credited only if it ends before the unchanged shop's proved lower bound. No luck of
// the solver can do that.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "framework_stub/explain/resolver.hpp"
#include "framework_stub/explain/shortlist.hpp"

namespace eligo::host {

struct Ranking {
  std::vector<Improvement> improvements;  ///< Best first.
  std::size_t tried = 0;                  ///< Changes that were re-solved.
  std::size_t undecided = 0;              ///< Of those: neither credited nor proved useless.
  std::size_t untried = 0;                ///< Changes that might still have made the list.
  std::optional<Ticks> untried_bound;     ///< None of those can end earlier.
  bool all_screened = true;

  [[nodiscard]] bool complete() const { return all_screened && untried == 0; }
};

struct RankingBudget {
  std::size_t listed = 0;    ///< The most improvements to keep.
  std::size_t solves = 0;    ///< The most re-solves,
  std::size_t unproved = 0;  ///< and the most that may use up their effort.
  double effort = 0;         ///< For each.
};

Ranking rank_changes(const Workload& workload, const Diagnosis& diagnosis, Resolver& resolver,
                     const RankingBudget& budget, const Deadline& deadline);

}  // namespace eligo::host
