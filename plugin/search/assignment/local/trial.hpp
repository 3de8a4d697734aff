#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/local/loading.hpp"
#include "plugin/search/assignment/local/weights.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

/// A schedule held against a deadline: which machines are late, and what that costs.
class Trial {
 public:
  Trial(const LoadProblem& problem, const Assignment& start, const Temper& temper);

  void adopt(const Assignment& machine_of);
  void aim_at(Ticks deadline);

  [[nodiscard]] const LoadProblem& problem() const { return problem_; }
  [[nodiscard]] const Loading& loading() const { return loading_; }
  [[nodiscard]] std::span<const Machine> late() const { return late_; }
  [[nodiscard]] Weights& weights() { return weights_; }

  /// Negative if the machine has time to spare.
  [[nodiscard]] Ticks excess(Machine machine) const {
    return loading_.load(machine) - limits_[machine];
  }

  /// Of the two machines, if `shift` ticks of work went from one to the other.
  [[nodiscard]] double cost(Machine from, Machine to, Ticks shift = 0) const {
    return weights_.cost(from, excess(from) - shift) + weights_.cost(to, excess(to) + shift);
  }

  /// What it costs to add to one machine's load, where all time has its price.
  struct Tariff {
    double excess;
    double of_any_tick;
    double of_late_tick;

    [[nodiscard]] double cost(double added) const {
      return of_any_tick * added + of_late_tick * std::max(0.0, excess + added);
    }
  };

  [[nodiscard]] double price(Machine machine) const {
    return static_cast<double>(problem_.price(machine));
  }
  [[nodiscard]] Tariff tariff(Machine machine) const {
    return {static_cast<double>(excess(machine)), price(machine) * weights_.thrift(),
            price(machine) * weights_.late(machine)};
  }

  /// A machine that could run one of this machine's jobs. It may be the same one.
  [[nodiscard]] Machine neighbour(Machine machine, Random& random) const {
    if (loading_.on(machine).empty()) return machine;
    return loading_.any_machine_for(random.pick(loading_.on(machine)), random);
  }

  /// Each job goes from one of the two machines to the other.
  void trade(Machine one, Machine other, std::span<const Job> jobs);

 private:
  void update_late(Machine machine);

  LoadProblem problem_;
  Loading loading_;
  Weights weights_;
  std::vector<Ticks> limits_;
  std::vector<Machine> late_;
  std::vector<std::uint32_t> late_slot_;
};

}  // namespace eligo::search
