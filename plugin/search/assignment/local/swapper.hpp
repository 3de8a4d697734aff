// A step of local search that picks the jobs first. It takes one or two jobs off a machine, and
// looks up single jobs, anywhere, that would fill the gap. The two machines then swap either these
// or all their other jobs.
//
// With two or three jobs to a machine that covers every exchange, and a partner that is looked up
// fits many times more often than one on a neighbour drawn at random.
#pragma once

#include <vector>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/local/duration_index.hpp"
#include "plugin/search/assignment/local/trial.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

class Swapper {
 public:
  Swapper(const LoadProblem& problem, Meter& meter) : index_(problem, meter) {}

  /// Never raises the trial's cost, and tells whether it fell.
  bool step(Trial& trial, Machine from, Random& random, Meter& meter);

 private:
  DurationIndex index_;
  std::vector<Job> moving_;
};

}  // namespace eligo::search
