#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "framework_stub/shop/requirements.hpp"

namespace eligo::host {

/// The machines in the order of one of their numbers, so that conditions select stretches of them.
class NumberIndex {
 public:
  /// The places from `first` up to, but without, `second`.
  using Places = std::pair<std::uint32_t, std::uint32_t>;

  explicit NumberIndex(std::vector<std::pair<double, Machine>> numbers);

  [[nodiscard]] Places all() const { return {0, static_cast<std::uint32_t>(sorted_.size())}; }

  /// Where the condition holds; for `unequal`, where it fails.
  [[nodiscard]] Places places(const Condition& condition) const;

  /// In no order. Machines that are neighbours in both orders cost one step together.
  void append_runs(Places places, std::vector<Run>& runs) const;

 private:
  std::vector<std::pair<double, Machine>> sorted_;
  /// From each place to this one, the machines go up one by one, or down one by one.
  std::vector<std::uint32_t> last_neighbour_;
};

}  // namespace eligo::host
