#include "plugin/mffh/ffh.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "plugin/mffh/list_schedule.hpp"
#include "plugin/mffh/room_tree.hpp"

namespace eligo {

namespace {

std::ranges::minmax_result<Ticks> extremes(std::span<const Ticks> durations) {
  if (durations.empty()) return {0, 0};
  return {std::ranges::min(durations), std::ranges::max(durations)};
}

std::vector<Run> horizons(const Problem& problem) {
  std::vector<Run> runs(problem.job_count());
  for (Job job = 0; job < problem.job_count(); ++job) runs[job] = problem.eligible(job).runs()[0];
  return runs;
}

}  // namespace

Ffh::Ffh(const Problem& problem, OpenTime open, Ties ties)
    : problem_(problem),
      open_(std::move(open)),
      durations_(extremes(problem.durations())),
      by_last_machine_(
          problem.machine_count(),
          [&problem, runs = horizons(problem),
           order = ties == Ties::longest_first ? longest_first(problem)
                                               : indices(problem.job_count())](auto put) {
            for (const Job job : order) {
              put(runs[job].end - 1, Entry{problem.duration(job), runs[job].begin, job});
            }
          }) {}

std::optional<Ticks> Ffh::run(Ticks deadline) {
  return durations_.max <= INT32_MAX ? run_with<std::int32_t>(deadline)
                                     : run_with<std::int64_t>(deadline);
}

template <class Key>
std::optional<Ticks> Ffh::run_with(Ticks deadline) {
  RoomTree<Key> rooms(open_.rooms(deadline), static_cast<Key>(durations_.min),
                      static_cast<Key>(durations_.max));
  trial_.resize(problem_.job_count());
  auto placed = trial_.begin();
  Ticks makespan = 0;
  for (Machine last = 0; last < problem_.machine_count(); ++last) {
    for (const Entry& entry : by_last_machine_[last]) {
      const auto duration = static_cast<Key>(entry.duration);
      const Machine machine = rooms.first_fit(entry.first, duration);
      if (machine > last) return std::nullopt;
      if (duration == 0) makespan = std::max(makespan, open_.end(machine, 0));
      rooms.take(machine, duration);
      *placed++ = machine;
    }
  }
  for (Machine machine = 0; machine < problem_.machine_count(); ++machine) {
    const Ticks load = open_.room(machine, deadline) - rooms.room(machine);
    if (load > 0) makespan = std::max(makespan, open_.end(machine, load));
  }
  kept_.swap(trial_);
  return makespan;
}

Assignment Ffh::assignment() const {
  Assignment machine_of(kept_.size());
  for (std::size_t i = 0; i < kept_.size(); ++i) {
    machine_of[by_last_machine_.all()[i].job] = kept_[i];
  }
  return machine_of;
}

}  // namespace eligo
