#include <algorithm>
#include <numeric>
#include <optional>
#include <tuple>
#include <vector>

#include <eligo/plugin.hpp>
#include <eligo/timetable.hpp>

class UrgentFirst final : public eligo::Solver {
 public:
  eligo::SolverInfo info() const override {
    return {.name = "urgent_first",
            .summary = "Places the most urgent job next, where it ends first",
            .blocks = eligo::version_2_blocks()};
  }

  eligo::Solution solve(const eligo::Problem& problem, const eligo::Options&) const override {
    const eligo::Model model(problem);
    std::vector<eligo::Job> jobs(model.job_count());
    std::iota(jobs.begin(), jobs.end(), 0);
    std::ranges::stable_sort(jobs, {}, [&](eligo::Job job) {
      const eligo::Ticks limit = std::min(model.fixed_start(job), model.deadline(job));
      return std::tuple(model.is_optional(job), limit, model.due(job), model.release(job));
    });

    eligo::Timetable timetable(model);
    for (const eligo::Job job : jobs) {
      std::optional<eligo::Booking> best;
      for (const eligo::Machine machine : model.eligible(job)) {
        const auto booking = timetable.next(job, machine);  // keeps every rule, or is empty
        if (booking && (!best || booking->end < best->end)) best = booking;
      }
      if (best) timetable.place(*best);
    }
    return timetable.solution();
  }
};

ELIGO_REGISTER_SOLVER(UrgentFirst);
