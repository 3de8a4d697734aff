#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include <eligo/rules.hpp>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// When and where each job runs. Jobs are numbered as in the shop, and machines by their rows.
class Schedule {
 public:
  /// Each machine's bookings come in the order in which it runs them. Only their numbers must be
  /// valid: it is the checker that judges the rest.
  Schedule(const Shop& shop, std::vector<Booking> bookings);

  /// Machine by machine.
  [[nodiscard]] std::span<const Booking> bookings() const { return bookings_; }
  [[nodiscard]] std::span<const Booking> on(MachineRow machine) const {
    return bookings().subspan(firsts_[machine], firsts_[machine + 1] - firsts_[machine]);
  }

  /// The jobs that are left out, ascending.
  [[nodiscard]] std::span<const Job> unplaced() const { return unplaced_; }

  /// Each job's booking, or null. Takes linear time, so keep the answer.
  [[nodiscard]] std::vector<const Booking*> by_job() const;

 private:
  Job job_count_;
  std::vector<Booking> bookings_;
  std::vector<std::size_t> firsts_;
  std::vector<Job> unplaced_;
};

}  // namespace eligo::host
