#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/search/tune.hpp"

namespace eligo::search {

/// What a search has learnt about which machines are hard to get right.
class Weights {
 public:
  explicit Weights(Machine machine_count) : machines_(machine_count) {}

  /// Spare time costs too: where there is little in all, none may be wasted on an awkward machine.
  [[nodiscard]] double cost(Machine machine, Ticks excess) const {
    const double weight = excess > 0 ? machines_[machine].late : machines_[machine].early;
    return weight * std::sqrt(std::sqrt(std::abs(static_cast<double>(excess))));
  }

  /// How often the machine stayed late since the last restart.
  [[nodiscard]] std::uint64_t heat(Machine machine) const { return machines_[machine].heat; }

  /// Notes that a step left the machine as it was.
  void raise(Machine machine, Ticks excess) {
    if (excess < 0) machines_[machine].early += TUNE(HADD, 2) * raise_;
    if (excess <= 0) return;
    machines_[machine].late += raise_;
    ++machines_[machine].heat;
    // Larger raises make older ones fade. How fast they should differs from problem to problem, so
    // the rate goes round a cycle, from calm to restless.
    const std::uint64_t phase = ++raises_ /
                                (static_cast<std::uint64_t>(TUNE(PH, 500)) * machines_.size()) %
                                static_cast<int>(TUNE(NPH, 4));
    raise_ *= 1 + TUNE(DECAY, 0.0006) * static_cast<double>(1U << phase) /
                      static_cast<double>(machines_.size());
    if (raise_ > 1e30) rescale();
  }

  /// Forgets everything, except that the `guarded` machines should not be made late.
  void restart(std::span<const Machine> guarded = {}) {
    *this = Weights(static_cast<Machine>(machines_.size()));
    for (const Machine machine : guarded) machines_[machine].late = 1000;
  }

 private:
  struct Entry {
    double late = 1;
    double early = 0;
    std::uint64_t heat = 0;
  };

  void rescale() {
    for (Entry& machine : machines_) {
      machine.late = std::max(1e-30, machine.late / raise_);
      machine.early = std::max(1e-30, machine.early / raise_);
    }
    raise_ = 1;
  }

  std::vector<Entry> machines_;
  double raise_ = TUNE(ADD, 0.1);
  std::uint64_t raises_ = 0;
};

}  // namespace eligo::search
