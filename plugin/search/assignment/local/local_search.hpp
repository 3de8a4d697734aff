// Looks for a schedule that meets a deadline, by trading jobs between two machines at a time.
//
// A step starts at a machine that is late, has time to spare or is just nearby, and makes a trade
// unless that raises the weighted cost. A machine that cannot be mended gains weight (Morris's
// breakout, 1993), until its fault moves on. So lateness travels along chains towards spare time.
//
// With many jobs to a machine the cost is a root of each machine's deviation. Being concave, it
// gathers small faults into a few large ones, which are no harder to mend there.
#pragma once

#include <cstdint>
#include <optional>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/local/exchanger.hpp"
#include "plugin/search/assignment/local/swapper.hpp"
#include "plugin/search/assignment/local/trial.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

class LocalSearch {
 public:
  /// The problem must have jobs, all of positive duration.
  LocalSearch(const LoadProblem& problem, const Assignment& start, const Temper& temper,
              std::uint64_t seed, Meter& meter);

  [[nodiscard]] Trial& trial() { return trial_; }

  /// Goes on until every machine ends by the trial's deadline, and tells whether they do.
  bool run(Meter& meter);

 private:
  void step(Meter& meter);
  Machine any_machine();
  Machine roomy_machine();

  Temper temper_;
  Trial trial_;
  Random random_;
  Exchanger exchanger_;
  std::optional<Swapper> swapper_;
};

}  // namespace eligo::search
