#pragma once

#include <vector>

#include <eligo/problem.hpp>

namespace eligo {

/// Jobs and machines that alone admit no consecutive order, none of which can be left out.
struct Obstruction {
  std::vector<Job> jobs;
  std::vector<Machine> machines;
};

/// Requires a problem that has no consecutive order. Both lists ascend.
Obstruction find_obstruction(const Problem& problem);

}  // namespace eligo
