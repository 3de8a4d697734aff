#include "framework_stub/schedule/schedule.hpp"

#include <algorithm>
#include <utility>

namespace eligo::host {

Schedule::Schedule(const Shop& shop, std::vector<Booking> bookings)
    : job_count_(shop.jobs.size()), bookings_(std::move(bookings)) {
  if (!std::ranges::is_sorted(bookings_, {}, &Booking::machine)) {
    std::ranges::stable_sort(bookings_, {}, &Booking::machine);
  }
  for (MachineRow row = 0; row <= shop.machines.size(); ++row) {
    firsts_.push_back(std::ranges::lower_bound(bookings_, row, {}, &Booking::machine) -
                      bookings_.begin());
  }
  std::vector<bool> placed(job_count_);
  for (const Booking& booking : bookings_) placed[booking.job] = true;
  for (Job job = 0; job < job_count_; ++job) {
    if (!placed[job]) unplaced_.push_back(job);
  }
}

std::vector<const Booking*> Schedule::by_job() const {
  std::vector<const Booking*> found(job_count_);
  for (const Booking& booking : bookings_) found[booking.job] = &booking;
  return found;
}

}  // namespace eligo::host
