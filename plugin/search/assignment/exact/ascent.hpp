// Raises a record's bound to the lowest deadline that the configuration LP allows.
//
// A load that fits one deadline fits every later one, so one LP serves for as long as the deadline
// only rises. It rises in strides that double; after one too long, a new LP starts from below.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

#include "plugin/search/assignment/exact/configuration_lp.hpp"
#include "plugin/search/assignment/worker.hpp"

namespace eligo::search {

class Ascent {
 public:
  /// The packing is the one that Packing::of gave.
  Ascent(Packing packing, std::shared_ptr<const Hints> hints, std::uint64_t seed)
      : packing_(std::move(packing)), hints_(std::move(hints)), random_(seed) {}

  [[nodiscard]] bool is_done(const Record& record) const { return record.bound >= plausible_; }

  /// The record must be open, and the ascent not done.
  Findings advance(const Record& record, Meter& meter);

  /// From the lowest deadline that the LP has allowed.
  [[nodiscard]] std::shared_ptr<const Hints> hints() const { return hints_; }

 private:
  void aim(const Record& record);

  Packing packing_;
  std::shared_ptr<const Hints> hints_;
  Random random_;
  Knapsack knapsack_;

  std::optional<ConfigurationLp> lp_;
  Ticks deadline_ = 0;  // of the LP
  Ticks top_ = 0;       // that it may rise to
  Ticks stride_ = 0;
  Ticks plausible_ = max_ticks;  // the lowest deadline that was not refuted
};

}  // namespace eligo::search
