#include "framework_stub/pipeline/dispatch.hpp"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>

#include <fmt/core.h>

#include <eligo/timetable.hpp>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/pipeline/no_plan.hpp"
#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {

namespace {

void sort_by_priority(std::span<Job> jobs, std::span<const Priority> priorities) {
  std::vector<std::uint64_t> keys;
  keys.reserve(jobs.size());
  for (const Job job : jobs) keys.push_back(std::uint64_t{priorities[job]} << 32 | job);
  std::ranges::sort(keys);
  std::ranges::transform(keys, jobs.begin(),
                         [](std::uint64_t key) { return static_cast<Job>(key); });
}

/// Takes linear time without priorities.
std::vector<Booking> back_to_back(const Problem& problem, const Assignment& machine_of,
                                  std::span<const Priority> priorities) {
  Buckets<Job> jobs(problem.machine_count(), [&](const auto& put) {
    for (Job job = 0; job < problem.job_count(); ++job) put(machine_of[job], job);
  });
  std::vector<Booking> bookings;
  bookings.reserve(problem.job_count());
  for (Machine machine = 0; machine < problem.machine_count(); ++machine) {
    if (!priorities.empty()) sort_by_priority(jobs[machine], priorities);
    Ticks time = problem.available_from()[machine];
    for (const Job job : jobs[machine]) {
      bookings.push_back({job, machine, time, time, time + problem.duration(job)});
      time = bookings.back().end;
    }
  }
  return bookings;
}

std::vector<Booking> as_early_as_possible(const Instance& instance, const Answer& answer,
                                          const Names& names) {
  const Model model(instance.problem());
  const Assignment& machine_of = answer.solution.machine_of;
  const std::vector<Priority> priorities = priorities_of(instance);
  std::vector<Job> jobs = indices(model.job_count());
  std::erase_if(jobs, [&](Job job) { return machine_of[job] == no_machine; });
  std::ranges::sort(jobs, {}, [&](Job job) {
    return std::tuple(model.ready(job), model.deadline(job),
                      priorities.empty() ? no_priority : priorities[job], job);
  });
  Timetable timetable(model);
  for (const Job job : jobs) {
    const auto booking = timetable.next_even_if_late(job, machine_of[job]);
    if (!booking) {
      reject_answer(*answer.solver, fmt::format("job {} finds no room on machine {}",
                                                names.job(job), names.machine(machine_of[job])));
    }
    timetable.place(*booking);
  }
  return {timetable.bookings().begin(), timetable.bookings().end()};
}

void require_agreement(const Answer& answer) {
  const Solution& solution = answer.solution;
  Assignment booked(solution.machine_of.size(), no_machine);
  for (const Booking& booking : solution.bookings) {
    if (booking.job >= booked.size() || booking.machine == no_machine) {
      reject_answer(*answer.solver, "it books a job or a machine that does not exist");
    }
    if (std::exchange(booked[booking.job], booking.machine) != no_machine) {
      reject_answer(*answer.solver, "it books a job twice");
    }
  }
  if (booked != solution.machine_of) {
    reject_answer(*answer.solver, "its bookings do not match the machines that it gives the jobs");
  }
}

}  // namespace

Names names_in(const Instance& instance) {
  return {[&](Job job) { return quote(instance.job_id(job)); },
          [&](Machine machine) { return quote(instance.machine_id(machine)); }};
}

void require_eligible(const Problem& problem, const Answer& answer, const Names& names) {
  const Assignment& machine_of = answer.solution.machine_of;
  const auto reject = [&](const std::string& fault) { reject_answer(*answer.solver, fault); };
  if (machine_of.size() != problem.job_count()) reject("it is of the wrong length");
  const bool may_lack_machine = problem.has_rules();
  for (Job job = 0; job < problem.job_count(); ++job) {
    const Machine machine = machine_of[job];
    if (problem.eligible(job).contains(machine)) continue;
    if (machine == no_machine) {
      if (!may_lack_machine) reject(fmt::format("job {} has no machine", names.job(job)));
    } else if (machine >= problem.machine_count()) {
      reject(fmt::format("job {} is on machine number {}, which does not exist", names.job(job),
                         machine));
    } else {
      reject(fmt::format("job {} is on machine {}, which is not eligible for it", names.job(job),
                         names.machine(machine)));
    }
  }
}

std::vector<Booking> dispatch(const Instance& instance, Answer& answer) {
  const Problem& problem = instance.problem();
  const Names names = names_in(instance);
  require_eligible(problem, answer, names);
  require_plan(instance, answer);
  if (!problem.has_rules()) {
    return back_to_back(problem, answer.solution.machine_of, priorities_of(instance));
  }
  if (answer.solution.bookings.empty()) return as_early_as_possible(instance, answer, names);
  require_agreement(answer);
  return std::move(answer.solution.bookings);
}

Schedule schedule_of(const Instance& instance, std::vector<Booking> bookings) {
  for (Booking& booking : bookings) {
    booking.job = instance.reduction.shop_job(booking.job);
    booking.machine = instance.eligibility.machine_rows[booking.machine];
  }
  std::vector<Booking> settled = instance.shop.kept;
  std::erase_if(settled, [&](const Booking& kept) {
    return instance.reduction.problem_job(kept.job).has_value();
  });
  bookings.insert(bookings.begin(), settled.begin(), settled.end());
  return {instance.shop, std::move(bookings)};
}

std::vector<Priority> priorities_of(const Instance& instance) {
  const std::vector<Priority>& given = instance.shop.jobs.priorities;
  std::vector<Priority> priorities(given.empty() ? 0 : instance.problem().job_count());
  for (Job job = 0; job < priorities.size(); ++job) {
    priorities[job] = given[instance.reduction.shop_job(job)];
  }
  return priorities;
}

}  // namespace eligo::host
