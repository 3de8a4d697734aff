#pragma once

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
  const char* promise;
  void (*run)(const Subject&);
};

/// What a solver returns, and what it does when called in other ways than the usual one.
std::vector<Check> schedule_checks();
std::vector<Check> protocol_checks();

inline void require(bool condition, const std::string& fault) {
  if (!condition) throw std::runtime_error(fault);
}

/// Throws unless every job has an eligible machine and the bound is no more than the makespan.
void require_sound(const Problem& problem, const Solution& solution);

/// Twelve jobs on intervals of four machines.
Problem ordinary_problem();

/// A generous time limit, so that a solver that never ends by itself can be checked too.
Options limited_options();

}  // namespace eligo::testing
