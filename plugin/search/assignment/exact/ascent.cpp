#include "plugin/search/assignment/exact/ascent.hpp"

#include <algorithm>

namespace eligo::search {

Findings Ascent::advance(const Record& record, Meter& meter) {
  // Where sizes differ, a lower top deadline rules out more pairs, and so gives a smaller LP.
  if (!packing_.has_equal_sizes() && record.makespan <= top_) lp_.reset();
  if (!lp_) {
    // What simplifying does at the top deadline only relaxes the lower ones.
    top_ = deadline_ = std::min(plausible_, record.makespan) - 1;
    Packing top = packing_.with_deadline(deadline_);
    if (!top.simplify(meter)) return {.bound = deadline_ + 1};
    if (top.is_complete()) return {top.assignment()};
    lp_.emplace(std::move(top), hints_, random_);
    aim(record);
  } else if (deadline_ < record.bound) {
    stride_ = std::max(2 * stride_, 1 + (record.makespan - record.bound) / 8);
    aim(record);
  }

  const auto verdict = lp_->solve(knapsack_, meter);
  if (!verdict) return {};
  if (*verdict == ConfigurationLp::Verdict::refuted) return {.bound = deadline_ + 1};
  plausible_ = deadline_;
  hints_ = lp_->hints();
  lp_.reset();
  return {};
}

void Ascent::aim(const Record& record) {
  const Ticks open = std::min(plausible_, record.makespan) - record.bound;
  stride_ = std::min(stride_, open / 3);
  lp_->move_deadline(record.bound + stride_ - deadline_);
  deadline_ = record.bound + stride_;
}

}  // namespace eligo::search
