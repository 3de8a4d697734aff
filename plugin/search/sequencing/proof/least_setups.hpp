#pragma once

#include <vector>

#include <eligo/model.hpp>

namespace eligo::search::sequencing::proof {

struct LeastSetup {
  Ticks ever = 0;  ///< No more than the job's setup, wherever it runs.
  /// What any job of its family takes beyond its own `ever` when it follows another family.
  Ticks entry = 0;
  /// The same when it is the first on a machine that is set up for nothing.
  Ticks first = 0;
};

/// For each job, in O(jobs + changeovers).
std::vector<LeastSetup> least_setups(const Model& model);

}  // namespace eligo::search::sequencing::proof
