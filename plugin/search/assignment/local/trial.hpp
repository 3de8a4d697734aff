#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/search/assignment/local/loading.hpp"
#include "plugin/search/assignment/local/weights.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

/// A schedule held against a deadline: which machines are late, and what that costs.
class Trial {
 public:
  Trial(const Problem& problem, const Assignment& start, const Temper& temper);

  void adopt(const Assignment& machine_of);
  void aim_at(Ticks deadline);

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] const Loading& loading() const { return loading_; }
  [[nodiscard]] std::span<const Machine> late() const { return late_; }
  [[nodiscard]] Weights& weights() { return weights_; }

  /// Negative if the machine has time to spare.
  [[nodiscard]] Ticks excess(Machine machine) const {
    return loading_.end(machine) - limits_[machine];
  }

  /// Of the two machines, if `shift` ticks of work went from one to the other.
  [[nodiscard]] double cost(Machine from, Machine to, Ticks shift = 0) const {
    return weights_.cost(from, excess(from) - shift) + weights_.cost(to, excess(to) + shift);
  }

  /// A machine that could run one of this machine's jobs. It may be the same one.
  [[nodiscard]] Machine neighbour(Machine machine, Random& random) const {
    if (loading_.on(machine).empty()) return machine;
    const Loading::Entry& entry = random.pick(loading_.on(machine));
    const Run run =
        entry.is_one_run ? entry.hull : random.pick(problem_.eligible(entry.job).runs());
    return run.begin + random.below(run.end - run.begin);
  }

  /// Each job goes from one of the two machines to the other.
  void trade(Machine one, Machine other, std::span<const Job> jobs);

 private:
  void update_late(Machine machine);

  Problem problem_;
  Loading loading_;
  Weights weights_;
  std::vector<Ticks> limits_;
  std::vector<Machine> late_;
  std::vector<std::uint32_t> late_slot_;
};

}  // namespace eligo::search
