#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "plugin/search/assignment/local/temper.hpp"

namespace eligo::search {

/// What a search has learnt about which machines are hard to get right.
class Weights {
 public:
  Weights(Machine machine_count, const Temper& temper)
      : temper_(temper), machines_(machine_count) {}

  /// Spare time costs too: where there is little in all, none may be wasted on an awkward machine.
  [[nodiscard]] double cost(Machine machine, Ticks excess) const {
    const double weight = excess > 0 ? machines_[machine].late : machines_[machine].early;
    if (weight == 0) return 0;
    double deviation = std::abs(static_cast<double>(excess));
    for (int i = 0; i < temper_.square_roots; ++i) deviation = std::sqrt(deviation);
    return weight * deviation;
  }

  /// Of each tick of a machine's time, and of each that is late on top of that.
  [[nodiscard]] double thrift() const { return temper_.thrift * raise_; }
  [[nodiscard]] double late(Machine machine) const { return machines_[machine].late; }

  /// How often the machine stayed late since the last restart.
  [[nodiscard]] std::uint64_t heat(Machine machine) const { return machines_[machine].heat; }

  /// Notes that a step left the machine as it was.
  void raise(Machine machine, Ticks excess) {
    if (excess < 0) machines_[machine].early += 2 * raise_;
    if (excess <= 0) return;
    machines_[machine].late += raise_;
    ++machines_[machine].heat;
    // Larger raises make older ones fade. How fast they should differs from problem to problem, so
    // the rate goes round a cycle, from calm to restless.
    const std::uint64_t phase = ++raises_ / (300 * machines_.size()) % 4;
    raise_ *= 1 + temper_.fading * (1 << phase) / static_cast<double>(machines_.size());
    if (raise_ > 1e30) rescale();
  }

  /// Forgets everything, except that the `guarded` machines should not be made late.
  void restart(std::span<const Machine> guarded) {
    *this = Weights(static_cast<Machine>(machines_.size()), temper_);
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
      machine.early /= raise_;
    }
    raise_ = 1;
  }

  Temper temper_;
  std::vector<Entry> machines_;
  double raise_ = 0.1;
  std::uint64_t raises_ = 0;
};

}  // namespace eligo::search
