// Finds the few machines that make a problem hard, and solves them on their own.
//
// A scout aims just below the best makespan, and the machines that it cannot keep on time are hot.
// Sets of hot or overloaded machines, with the jobs confined to them, get a portfolio of their own,
// the smallest first. A bound on such a core holds for the whole, and is far cheaper to prove. A
// schedule of one that was hard to find goes to the scout, which fits the other machines around it.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "plugin/search/assignment/cores.hpp"
#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/local/local_search.hpp"
#include "plugin/search/assignment/part.hpp"
#include "plugin/search/assignment/portfolio.hpp"
#include "plugin/search/assignment/worker.hpp"

namespace eligo::search {

class Focus final : public Worker {
 public:
  /// Durations must be positive.
  Focus(LoadProblem problem, std::uint64_t seed);

  Findings advance(const Record& record, Meter& meter) override;
  [[nodiscard]] double share() const override;

 private:
  struct Core {
    Part part;
    Portfolio portfolio;
    Work spent = 0;
    Work allowance = 0;
    bool blocks = true;  // its own makespan is no better than the whole's

    [[nodiscard]] bool is_hard() const {
      return spent > 20 * microsecond * part.problem.job_count();
    }
  };

  void send_scout(const Assignment& from, Ticks deadline, std::span<const Machine> guarded = {});
  Findings scout(const Record& record, Meter& meter);
  void list_cores(Meter& meter);
  void try_larger_core(const Record& record, Meter& meter);
  Findings work_on_core(const Record& record, Meter& meter);
  [[nodiscard]] Assignment graft_core(Assignment machine_of) const;

  LoadProblem problem_;
  Random random_;
  int passes_ = 1;  // through the sizes of core; each is more patient than the last
  int passes_in_vain_ = 0;

  std::optional<LocalSearch> scout_;
  Ticks scout_deadline_ = 0;
  Work scouting_left_ = 0;
  Cores waiting_;  // the smallest last
  std::optional<Core> core_;
};

}  // namespace eligo::search
