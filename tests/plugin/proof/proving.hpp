#pragma once

#include <string>

#include <boost/test/unit_test.hpp>

#include <eligo/timetable.hpp>

#include "plugin/sdk/conformance/referee.hpp"
#include "plugin/search/sequencing/proof/provers.hpp"
#include "tests/support/trials.hpp"

namespace eligo::testing {

using search::Meter;
using search::Work;
using search::sequencing::Prover;
using search::sequencing::Record;

/// In slices of this much work, until it retires. Returns the work.
inline Work run_out(Prover& prover, Record& record, Work slice = 20 * search::microsecond,
                    Work most = 5000 * search::millisecond) {
  const StopWatch watch{{}};
  Work spent = 0;
  while (!record.is_closed() && prover.share(record) > 0 && spent < most) {
    Meter meter(slice, watch);
    prover.advance(record, meter);
    spent += meter.spent() + 1;
  }
  return spent;
}

/// The best of a few random lists, which may be no plan.
inline Record random_record(const Model& model, Rng& rng, int lists) {
  Record record(model);
  for (; lists > 0; --lists) {
    Timetable timetable(model);
    for (Job tries = 4 * model.job_count(); tries > 0; --tries) {
      const auto job = draw<Job>(rng, 0, model.job_count() - 1);
      const auto machine = draw<Machine>(rng, 0, model.machine_count() - 1);
      if (timetable.is_placed(job) || !model.eligible(job).contains(machine)) continue;
      if (const auto booking = timetable.next(job, machine)) timetable.place(*booking);
    }
    record.offer(model, timetable.solution().bookings);
  }
  return record;
}

/// By brute force.
inline void require_true(const TinyShop& shop, const Record& record) {
  Solution solution{.machine_of = Assignment(shop.core.job_count(), no_machine),
                    .bookings = record.bookings};
  for (const Booking& booking : record.bookings) solution.machine_of[booking.job] = booking.machine;
  solution.conflict = record.conflict;
  std::string fault = fault_in_result(shop, solution);
  GoalValues earlier;
  for (std::size_t i = 0; i < record.bounds.size(); ++i) {
    const auto least = record.bounds[i] > 0 ? least_value(shop, earlier) : std::nullopt;
    if (least && *least < record.bounds[i]) fault += " false bound on goal " + std::to_string(i);
    earlier.push_back(record.has_plan() ? record.score.values[i]
                                        : GoalValue{max_ticks} * std::min<Ticks>(shop.unit, 9));
  }
  if (!fault.empty()) BOOST_FAIL(fault + "\n" + spelled_out(shop));
}

/// Every eighth is at the largest ticks.
template <class Check>
void for_shops(int count, const ShopShape& largest, const Check& check) {
  Rng rng(count);
  for (int trial = 0; trial < trials(count); ++trial) {
    ShopShape shape = largest;
    shape.jobs = draw(rng, (largest.jobs + 1) / 2, largest.jobs);
    shape.machines = draw<Machine>(rng, 1, largest.machines);
    TinyShop shop = random_shop(rng, shape);
    if (trial % 8 == 7) shop = at_largest_ticks(shop);
    BOOST_TEST_CONTEXT("trial " << trial) { check(shop, Model(shop.problem()), rng); }
  }
}

inline Model equal_machines(Machine machines, std::vector<Ticks> durations, Rules rules) {
  MachineSets sets;
  sets.add({0, machines});
  const std::vector<SetId> job_sets(durations.size());
  return {Problem(std::move(durations), job_sets, sets, std::vector<Ticks>(machines)),
          std::move(rules)};
}

/// Each job in turn on the machine where it ends first, if it fits.
inline Record greedy_record(const Model& model) {
  Timetable timetable(model);
  for (Job job = 0; job < model.job_count(); ++job) {
    std::optional<Booking> best;
    for (const Machine machine : model.eligible(job)) {
      const auto booking = timetable.next(job, machine);
      if (booking && (!best || booking->end < best->end)) best = booking;
    }
    if (best) timetable.place(*best);
  }
  Record record(model);
  record.offer(model, timetable.solution().bookings);
  return record;
}

}  // namespace eligo::testing
