#include "plugin/classic/shop_floor.hpp"

#include "plugin/eligibility/goals.hpp"

namespace eligo {

ShopFloor::ShopFloor(const Model& model)
    : model_(model),
      timetable_(model),
      ends_(model.problem().available_from()),
      last_machine_(std::size_t{model.job_count()} + model.machine_count(), no_machine),
      spare_tries_(200'000 + std::int64_t{8} * model.job_count()) {
  for (Machine machine = 0; machine < model.machine_count(); ++machine) {
    const Family family = model.first_family(machine);
    if (family != Rules::none) last_machine_[family] = machine;
  }
  constexpr Job many = 256;
  std::vector<Job> uses(model.rules().tool_counts.size());
  for (const auto& [job, tool] : model.rules().tool_uses) {
    if (++uses[tool] == many) last_starts_.try_emplace(tool);
  }
}

std::optional<Booking> ShopFloor::next(Job job, Machine machine) const {
  if (last_starts_.empty()) return timetable_.next(job, machine);
  Ticks not_before = 0;
  for (const auto& use : model_.tools(job)) {
    const auto found = last_starts_.find(use.tool);
    if (found != last_starts_.end() && found->second.size() == remembered(use.tool)) {
      not_before = std::max(not_before, found->second.top());
    }
  }
  return timetable_.next(job, machine, not_before);
}

std::size_t ShopFloor::remembered(Rules::Index tool) const {
  const auto copies =
      std::clamp<std::size_t>(model_.rules().tool_counts[tool], 1, model_.machine_count());
  return copies * breadth(model_);
}

void ShopFloor::place(const Booking& booking) {
  ends_.add(booking.machine, booking.end - timetable_.free_at(booking.machine));
  last_machine_[model_.family(booking.job)] = booking.machine;
  timetable_.place(booking);
  for (const auto& use : model_.tools(booking.job)) {
    const auto found = last_starts_.find(use.tool);
    if (found == last_starts_.end()) continue;
    found->second.push(booking.setup_start);
    if (found->second.size() > remembered(use.tool)) found->second.pop();
  }
}

std::span<const Machine> ShopFloor::likely_machines(Job job) {
  const MachineSet eligible = model_.eligible(job);
  if (eligible.runs().size() <= breadth(model_) && eligible.size() <= breadth(model_)) {
    likely_.assign(eligible.begin(), eligible.end());
    return likely_;
  }
  likely_ = {ends_.earliest(eligible), last_machine_[model_.family(job)]};
  const Rules& rules = model_.rules();
  if (!rules.earlier.empty()) likely_.push_back(static_cast<Machine>(rules.earlier[job]));
  for (const auto& [owner, begin, end] :
       std::ranges::equal_range(rules.preferences, job, {}, &Rules::OwnedSpan::owner)) {
    const Run run{static_cast<Machine>(begin), static_cast<Machine>(end)};
    if (begin < end) likely_.push_back(ends_.earliest(MachineSet({&run, 1})));
  }
  std::erase_if(likely_, [&](Machine machine) { return !eligible.contains(machine); });
  return likely_;
}

bool ShopFloor::is_better(const Booking& a, const Booking& b) const {
  const auto cost = [&](const Booking& booking, Goal goal) -> Cost {
    const auto [job, machine, setup_start, start, end] = booking;
    const Ticks setup = model_.setup_time(job, machine, timetable_.family(machine));
    if (goal == Goal::unplaced || goal >= Goal::setup_time) {
      return job_cost(model_, goal, job, machine, setup, end);
    }
    return end + setup + model_.run_time(job, machine);
  };
  for (const Goal goal : model_.goals()) {
    if (const Cost gain = cost(b, goal) - cost(a, goal); gain != 0) return gain > 0;
  }
  return a.end < b.end;
}

void ShopFloor::append(std::span<const Job> jobs) {
  for (const Job job : jobs) {
    if (timetable_.is_placed(job)) continue;
    if (const auto booking = best_booking(job)) place(*booking);
  }
}

std::optional<Booking> ShopFloor::best_booking(Job job) {
  std::optional<Booking> best;
  const auto try_each = [&](const auto& machines) {
    for (const Machine machine : machines) {
      const auto booking = next(job, machine);
      if (booking && (!best || is_better(*booking, *best))) best = booking;
    }
  };
  try_each(likely_machines(job));
  const bool decides_the_plan = !model_.is_optional(job) && !has_failed_;
  if (!best && (spare_tries_ > 0 || decides_the_plan)) {
    if (const auto size = model_.eligible(job).size(); size > breadth(model_)) {
      spare_tries_ -= size;
      try_each(model_.eligible(job));
    }
  }
  has_failed_ = has_failed_ || (!best && decides_the_plan);
  return best;
}

}  // namespace eligo
