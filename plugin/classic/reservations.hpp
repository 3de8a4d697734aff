// Bookings that are made before the rule runs, and around which it fits the other jobs.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include <eligo/timetable.hpp>

namespace eligo {

class Reservations {
 public:
  /// Books those of the jobs that fit, in this order, in an empty shop.
  Reservations(const Model& model, std::span<const Job> jobs);

  /// The shop in which the tools of the reserved jobs are held for them.
  [[nodiscard]] const Model& model() const { return with_holds_ ? *with_holds_ : original_; }
  [[nodiscard]] std::span<const Booking> all() const { return bookings_; }

  /// Whether its machine's next reservation can be kept after this booking.
  [[nodiscard]] bool leaves_room(const Booking& booking) const;

  /// The machine's next reservation, with the setup that it needs by now. It is then off the list.
  Booking redeem(Machine machine, const Timetable& timetable);

 private:
  [[nodiscard]] std::optional<Booking> retimed(const Booking& reserved, Ticks free_at,
                                               Family last) const;

  const Model& original_;
  std::optional<Model> with_holds_;
  std::vector<Booking> bookings_;
  std::vector<std::vector<Booking>> pending_;  // of each machine, the next one last
};

}  // namespace eligo
