#pragma once

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include <eligo/abi.h>
#include <eligo/host.hpp>

namespace eligo::testing {

/// The arguments of one valid call over the C ABI, to be altered at will: the SDK's own host side
/// would never send what a foreign or a later host might.
class RawCall {
 public:
  explicit RawCall(Problem given, Options settings = {})
      : given_(std::move(given)), layout_(given_), settings_(std::move(settings)) {}

  std::uint32_t send_to(const eligo_solver& solver) {
    return solver.solve(solver.state, &problem, &options, &result);
  }

 private:
  Problem given_;
  detail::AbiProblem layout_;
  detail::AbiOptions settings_;
  std::vector<eligo_booking> bookings_ = std::vector<eligo_booking>(given_.job_count());
  std::array<std::int64_t, ELIGO_MAX_GOALS> goal_bounds_{};
  std::vector<Job> conflict_ = std::vector<Job>(given_.job_count());

 public:
  Assignment machine_of = Assignment(given_.job_count(), no_machine);
  std::array<char, 1024> message{};
  eligo_problem problem = *layout_.get();
  eligo_options options = *settings_.get();
  eligo_result result{.struct_size = sizeof(eligo_result),
                      .stop_reason = 0,
                      .lower_bound = 0,
                      .machine_of = machine_of.data(),
                      .message = message.data(),
                      .message_capacity = message.size(),
                      .booking_count = 0,
                      .bookings = bookings_.data(),
                      .goal_bounds = goal_bounds_.data(),
                      .conflict_count = 0,
                      .conflict = conflict_.data()};
};

/// A struct as a later release might have it.
template <class Struct>
struct Grown {
  static constexpr std::uint64_t untouched = 0xA5A5A5A5A5A5A5A5;

  explicit Grown(const Struct& first_version) : known(first_version) {
    known.struct_size = sizeof(Grown);
  }

  Struct known;
  std::uint64_t later_field = untouched;
};

}  // namespace eligo::testing
