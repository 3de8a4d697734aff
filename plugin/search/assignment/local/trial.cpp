#include "plugin/search/assignment/local/trial.hpp"

#include <algorithm>

namespace eligo::search {

namespace {

constexpr std::uint32_t not_late = UINT32_MAX;

}  // namespace

Trial::Trial(const LoadProblem& problem, const Assignment& start, const Temper& temper)
    : problem_(problem),
      loading_(problem, start),
      weights_(problem.machine_count(), temper),
      limits_(problem.machine_count()),
      late_slot_(problem.machine_count(), not_late) {}

void Trial::adopt(const Assignment& machine_of) {
  for (Job job = 0; job < machine_of.size(); ++job) {
    if (loading_.assignment()[job] != machine_of[job]) loading_.move(job, machine_of[job]);
  }
  for (Machine machine = 0; machine < limits_.size(); ++machine) update_late(machine);
}

void Trial::aim_at(Ticks deadline) {
  for (Machine machine = 0; machine < limits_.size(); ++machine) {
    limits_[machine] = std::max<Ticks>(0, problem_.open().room(machine, deadline));
    update_late(machine);
  }
}

void Trial::trade(Machine one, Machine other, std::span<const Job> jobs) {
  for (const Job job : jobs) loading_.move(job, one ^ other ^ loading_.assignment()[job]);
  update_late(one);
  update_late(other);
}

void Trial::update_late(Machine machine) {
  std::uint32_t& slot = late_slot_[machine];
  if ((excess(machine) > 0) == (slot != not_late)) return;
  if (slot == not_late) {
    slot = static_cast<std::uint32_t>(late_.size());
    late_.push_back(machine);
  } else {
    late_slot_[late_.back()] = slot;
    late_[slot] = late_.back();
    late_.pop_back();
    slot = not_late;
  }
}

}  // namespace eligo::search
