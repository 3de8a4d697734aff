#include "plugin/search/sequencing/proof/enumeration.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "plugin/search/sequencing/proof/twins.hpp"

namespace eligo::search::sequencing::proof {

namespace {

std::vector<Pairing> pairings_of(const Model& model, bool& order_sets_setups) {
  std::vector<Pairing> pairings;
  for (Job job = 0; job < model.job_count(); ++job) {
    const bool lacks_a_tool = std::ranges::any_of(model.tools(job), [&](const auto& use) {
      return model.rules().tool_counts[use.tool] == 0;
    });
    const Ticks usual = model.setup_time(job, 0, model.first_family(0));
    for (const Machine machine : model.eligible(job)) {
      order_sets_setups |= model.setup_time(job, machine, model.first_family(machine)) != usual;
      Pairing& pairing = pairings.emplace_back(Pairing{job, machine, model.run_time(job, machine)});
      for (Job other = 0; other < model.job_count(); ++other) {
        if (other == job || !model.eligible(other).contains(machine)) continue;
        const Ticks setup = model.setup_time(job, machine, model.family(other));
        order_sets_setups |= setup != usual;
        pairing.setups.emplace_back(setup, other);
      }
      std::ranges::sort(pairing.setups);
      if (lacks_a_tool && pairing.run > 0) pairing.setups.clear();
    }
  }
  return pairings;
}

/// No plan that beats the record ends later.
Ticks latest_end(const Model& model, const Record& record) {
  const std::size_t open = record.open_goal();
  for (std::size_t i = 0; record.has_plan() && i <= open && i < model.goals().size(); ++i) {
    if (model.goals()[i] != Goal::makespan) continue;
    return static_cast<Ticks>(record.score.values[i]) - (i + 1 == model.goals().size() ? 1 : 0);
  }
  return max_ticks;
}

bool comes_before(const Booking& a, const Booking& b) {
  return std::tie(a.setup_start, a.machine) < std::tie(b.setup_start, b.machine);
}

bool may_follow(const PartialPlan& plan, const Booking& booking) {
  return plan.placed == 0 || !comes_before(booking, plan.timetable.bookings().back());
}

}  // namespace

Enumeration::Enumeration(const Model& model)
    : model_(model),
      pairings_(pairings_of(model, order_sets_setups_)),
      twins_(first_twins(model)),
      rivals_(model.job_count()),
      bound_(model, pairings_),
      path_(model.job_count() + 1, {Timetable(model), 0, score_of(model, {}).values}) {
  std::vector<JobSet> users(model.rules().tool_counts.size());
  for (const auto& use : model.rules().tool_uses) users[use.tool] |= only(use.job);
  for (const auto& use : model.rules().tool_uses) rivals_[use.job] |= users[use.tool];
  for (Job job = 0; job < model.job_count(); ++job) {
    if (!model.is_optional(job)) required_ |= only(job);
  }
}

bool Enumeration::advance(Record& record, Meter& meter) {
  if (!std::exchange(has_begun_, true)) expand(record, meter);
  while (!record.is_closed()) {
    PartialPlan& plan = path_[depth_];
    if (plan.tried == plan.branches.size()) {
      if (depth_ == 0) break;
      --depth_;
    } else if (meter.exhausted()) {
      return false;
    } else {
      descend(plan.branches[plan.tried++]);
      offer(path_[depth_], record);
      expand(record, meter);
    }
  }
  return true;
}

double Enumeration::progress() const {
  double done = 0;
  double width = 1;
  for (std::size_t depth = 0; depth < depth_; ++depth) {
    width /= static_cast<double>(path_[depth].branches.size());
    done += width * static_cast<double>(path_[depth].tried - 1);
  }
  return done;
}

void Enumeration::descend(const Booking& booking) {
  const PartialPlan& parent = path_[depth_];
  PartialPlan& plan = path_[++depth_];
  const Job job = booking.job;
  const Machine machine = booking.machine;
  const Ticks setup = model_.setup_time(job, machine, parent.timetable.family(machine));
  for (std::size_t i = 0; i < plan.costs.size(); ++i) {
    const Goal goal = model_.goals()[i];
    const Cost cost = job_cost(model_, goal, job, machine, setup, booking.end);
    if (goal == Goal::makespan)
      plan.costs[i] = std::max(parent.costs[i], cost);
    else if (goal == Goal::unplaced)
      plan.costs[i] = parent.costs[i] - model_.weight(job);
    else
      plan.costs[i] = std::min(parent.costs[i] + cost, most_cost);
  }
  plan.timetable = parent.timetable;
  plan.timetable.place(booking);
  plan.placed = parent.placed | only(job);
}

void Enumeration::offer(const PartialPlan& plan, Record& record) const {
  if ((required_ & ~plan.placed) != 0) return;
  if (record.has_plan() && plan.costs >= record.score.values) return;
  const auto bookings = plan.timetable.bookings();
  record.offer(model_, {bookings.begin(), bookings.end()});
}

void Enumeration::expand(Record& record, Meter& meter) {
  PartialPlan& plan = path_[depth_];
  plan.tried = 0;
  plan.branches.clear();
  const std::size_t left = model_.job_count() - depth_;
  meter.charge(120 + 20 * (model_.machine_count() + model_.rules().tool_counts.size()));
  if (left == 0) return;
  const Ticks latest = latest_end(model_, record);
  find_next(plan, latest, meter);
  choose_branches(plan);
  if (left == 1 || plan.branches.empty()) return;
  meter.charge(200 + 60 * left + 40 * pairings_.size() * left / model_.job_count());
  if (!bound_.can_beat(plan, record, latest) || memo_.has_seen(state_of(plan), meter)) {
    plan.branches.clear();
  }
}

void Enumeration::find_next(PartialPlan& plan, Ticks latest, Meter& meter) const {
  const Booking* const last = depth_ > 0 ? &plan.timetable.bookings().back() : nullptr;
  plan.next.resize(pairings_.size());
  plan.first_ends.assign(model_.machine_count(), never);
  for (std::size_t i = 0; i < pairings_.size(); ++i) {
    const Job job = pairings_[i].job;
    const Machine machine = pairings_[i].machine;
    auto& next = plan.next[i];
    if (has(plan.placed, job)) {
      next.reset();
      continue;
    }
    if (last != nullptr) next = path_[depth_ - 1].next[i];
    if (last == nullptr || last->machine == machine || (next && has(rivals_[job], last->job))) {
      next = plan.timetable.next(job, machine);
      meter.charge(model_.calendar(machine).always_open() ? 40 : 80);
    }
    if (next && next->end > latest) next.reset();
  }
}

/// Also forgets the bookings that have been passed over for good.
void Enumeration::choose_branches(PartialPlan& plan) const {
  Ticks sure_end = never;  // of a job that might as well be done first
  plan.now = never;
  for (const auto& next : plan.next) {
    if (!next) continue;
    if (may_follow(plan, *next)) plan.now = std::min(plan.now, next->setup_start);
    if (can_only_gain(*next))
      sure_end = std::min(sure_end, std::max(next->end, next->setup_start + 1));
  }
  for (auto& next : plan.next) {
    if (!next) continue;
    if (may_follow(plan, *next)) {
      if (next->setup_start < sure_end && !has_idle_twin(plan, next->machine))
        plan.branches.push_back(*next);
    } else if (next->end <= plan.now ||
               (rivals_[next->job] & ~plan.placed & ~only(next->job)) == 0) {
      next.reset();  // No wait for a tool can move it into its turn.
      continue;
    }
    plan.first_ends[next->machine] = std::min(plan.first_ends[next->machine], next->end);
  }
  std::ranges::sort(plan.branches, {}, [](const Booking& b) {
    return std::tuple(b.setup_start, b.machine, b.end, b.job);
  });
}

/// Whether a plan that has the job later, or not at all, loses nothing by this booking in a gap.
bool Enumeration::can_only_gain(const Booking& booking) const {
  const Job job = booking.job;
  const bool is_wanted =
      has(required_, job) || (model_.goals()[0] == Goal::unplaced && model_.weight(job) > 0);
  return !order_sets_setups_ && is_wanted && model_.prefers(job, booking.machine) &&
         !model_.moves(job, booking.machine);
}

bool Enumeration::has_idle_twin(const PartialPlan& plan, Machine machine) const {
  const Timetable& timetable = plan.timetable;
  for (Machine other = twins_[machine]; other < machine; ++other) {
    if (twins_[other] == twins_[machine] &&
        timetable.free_at(other) == timetable.free_at(machine) &&
        timetable.family(other) == timetable.family(machine)) {
      return true;
    }
  }
  return false;
}

/// Only the last job of a machine can still hold tools, so its number stands for them.
const State& Enumeration::state_of(const PartialPlan& plan) {
  machine_states_.clear();
  for (Machine m = 0; m < model_.machine_count(); ++m) {
    const Ticks free_at = plan.timetable.free_at(m);
    machine_states_.push_back({twins_[m], order_sets_setups_ ? plan.timetable.family(m) : 0,
                               Rules::none, free_at,
                               plan.first_ends[m] == never ? never : std::max(free_at, plan.now)});
  }
  for (const Booking& b : plan.timetable.bookings()) {
    if (b.end > plan.now && (rivals_[b.job] & ~plan.placed) != 0)
      machine_states_[b.machine][2] = b.job;
  }
  std::ranges::sort(machine_states_);
  const Ticks tools_free = model_.rules().tool_uses.empty() ? 0 : plan.now;
  state_.key.assign({std::bit_cast<std::int64_t>(plan.placed)});
  state_.times.assign({tools_free});
  state_.lifted.assign({tools_free});
  for (const auto& [twin, family, holder, free_at, lifted] : machine_states_) {
    state_.key.push_back(family * (most_jobs + 1) + holder);
    state_.times.push_back(free_at);
    state_.lifted.push_back(holder == Rules::none ? lifted : free_at);
  }
  state_.costs.clear();
  for (std::size_t i = 0; i < plan.costs.size(); ++i) {
    if (model_.goals()[i] != Goal::makespan) {
      state_.costs.push_back(plan.costs[i]);
      continue;
    }
    state_.times.push_back(static_cast<Ticks>(plan.costs[i]));
    state_.lifted.push_back(std::max(state_.times.back(), bound_.least_makespan()));
  }
  return state_;
}

}  // namespace eligo::search::sequencing::proof
