// What can stay of the bookings that a replan is to keep, now that the shop has changed.
//
// A job that had ended stands, whatever rule it breaks. So does one that had begun, except that its
// end follows today's run time, and that it starts over if its machine is down. A frozen job keeps
// its machine and start, with today's setup and run time, unless that breaks a rule.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// About a job that is not simply kept.
struct KeptNote {
  enum class Kind { restarted, retimed, unfrozen, breaks_rule };

  Kind kind = Kind::breaks_rule;
  Job job = 0;
  std::string message;  ///< Safe to print.
};

/// Brings shop.kept into that state, and into order. A second call changes nothing. The notes are
/// sorted by kind.
std::vector<KeptNote> settle_kept_jobs(Shop& shop);

/// Reports each kept job that the bookings do not keep, and each other job that begins before
/// `now`, with the kind of that violation and a message that is safe to print.
void check_kept_jobs(const Shop& shop, std::span<const Booking> bookings,
                     const std::function<void(Job, std::string_view, std::string)>& report);

}  // namespace eligo::host
