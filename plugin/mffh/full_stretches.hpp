#pragma once

#include <algorithm>
#include <vector>

#include <eligo/machine_sets.hpp>

#include "plugin/eligibility/buckets.hpp"

namespace eligo {

/// Skips full machines with two loads and no branch, where Survivors would mispredict its loop.
///
/// A stretch is some full machines and the one after them. Where two join, the shorter takes the
/// other's number, so filling all machines costs O(machines log machines).
class FullStretches {
 public:
  explicit FullStretches(Machine count) : stretch_of_(indices(count + 1)) {
    for (const Machine machine : stretch_of_) stretches_.push_back({machine, machine + 1});
  }

  /// The first machine from `first` on that is not full, or the count.
  [[nodiscard]] Machine skip(Machine first) const { return stretches_[stretch_of_[first]].end - 1; }

  void fill(Machine machine) {
    const Run left = stretches_[stretch_of_[machine]];
    const Run right = stretches_[stretch_of_[machine + 1]];
    const bool is_left_shorter = left.end - left.begin < right.end - right.begin;
    const Run shorter = is_left_shorter ? left : right;
    const Machine number = stretch_of_[is_left_shorter ? right.begin : left.begin];
    std::fill(stretch_of_.begin() + shorter.begin, stretch_of_.begin() + shorter.end, number);
    stretches_[number] = {left.begin, right.end};
  }

 private:
  std::vector<Machine> stretch_of_;
  std::vector<Run> stretches_;
};

}  // namespace eligo
