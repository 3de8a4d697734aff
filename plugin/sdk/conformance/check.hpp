#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

#include <eligo/abi.h>
#include <eligo/solver.hpp>

namespace eligo::testing {

/// A solver under test, as C++ hosts and as C hosts see it.
struct Subject {
  const Solver& solver;
  const eligo_solver& abi;
};

/// One promise of the contract. `run` throws if the solver breaks it.
struct Check {
  std::string promise;
  std::function<void(const Subject&)> run;
};

/// What a solver returns, and what it does when called in other ways than the usual one.
std::vector<Check> schedule_checks();
std::vector<Check> protocol_checks();

/// One for each block of rules.h that the solver lists, and one for those that it does not.
std::vector<Check> block_checks(const Solver& solver);

inline void require(bool condition, const std::string& fault) {
  if (!condition) throw std::runtime_error(fault);
}

/// Throws unless every job has an eligible machine and the bound is no more than the makespan.
void require_sound(const Problem& problem, const Solution& solution);

/// Throws unless the solver returns ELIGO_UNSUITABLE with the name of that block.
void require_refusal(const Subject& subject, const Problem& problem, const BlockKind& kind);

/// Far more than any solver needs to notice that it should stop, even on a busy machine.
inline constexpr int patience_seconds = 5;

/// For options that should stop the solver. Throws if they do not.
Solution solve_in_time(const Solver& solver, const Problem& problem, const Options& options);

/// Twelve jobs on intervals of four machines.
Problem ordinary_problem();

/// A generous time limit, so that a solver that never ends by itself can be checked too.
Options limited_options();

}  // namespace eligo::testing
