#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include <eligo/solution.hpp>

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

/// The best schedule of a problem so far, and the makespan below which there is nothing to gain.
struct Record {
  Assignment machine_of;
  Ticks makespan = 0;
  Ticks bound = 0;

  static Record of(const LoadProblem& problem, Assignment machine_of, Ticks bound) {
    const Ticks length = problem.makespan(machine_of);
    return {std::move(machine_of), length, bound};
  }

  /// Takes the higher bound, and the other's schedule if it is shorter.
  void merge(Record other) {
    other.bound = bound = std::max(bound, other.bound);
    if (other.makespan < makespan) *this = std::move(other);
  }

  [[nodiscard]] bool is_closed() const { return makespan <= bound; }
};

struct Findings {
  std::optional<Assignment> schedule{};
  Ticks bound = 0;  ///< Proved.
};

/// One way to narrow a record's gap, which can be paused at any time.
class Worker {
 public:
  Worker() = default;
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  virtual ~Worker() = default;

  /// Takes a step on an open record. The step ends soon after the meter runs out, if not before.
  virtual Findings advance(const Record& record, Meter& meter) = 0;

  /// How long a turn it is worth at present, beside the others. The usual is 1; 0 retires it.
  [[nodiscard]] virtual double share() const = 0;
};

using Crew = std::vector<std::unique_ptr<Worker>>;

}  // namespace eligo::search
