#include "plugin/search/sequencing/proof/completion_bound.hpp"

#include <algorithm>

#include "plugin/search/sequencing/proof/resource.hpp"

namespace eligo::search::sequencing::proof {

bool CompletionBound::can_beat(const PartialPlan& plan, const Record& record, Ticks latest) {
  if (!look_ahead(plan, latest)) return false;
  Ticks last_deadline = 0;
  for (const Rest& rest : rests_)
    last_deadline = std::max(last_deadline, model_.deadline(rest.job));
  latest = std::min(latest, last_deadline);
  if (!fits(plan, latest)) return false;
  if (!record.has_plan()) return true;
  // A goal is reached only if the earlier ones can at best tie, and so must.
  for (std::size_t i = 0; i < plan.costs.size(); ++i) {
    const Goal goal = model_.goals()[i];
    const Cost best = record.score.values[i];
    Cost bound = plan.costs[i];
    if (goal == Goal::unplaced) {
      bound = unplaced(plan, latest, best);
    } else if (goal == Goal::makespan) {
      bound = std::max(bound, makespan(plan, best));
    } else {
      for (const Rest& rest : rests_) bound = std::min(bound + own_cost(goal, rest), most_cost);
      if (goal == Goal::tardiness || goal == Goal::flow_time) {
        bound = std::min(bound + waiting(plan, goal), most_cost);
      }
    }
    bound = std::max(bound, record.bounds[i]);
    if (bound != best) return bound < best;
  }
  return false;
}

/// A job is the next on some machine, or follows the next. False if a required one can do neither.
bool CompletionBound::look_ahead(const PartialPlan& plan, Ticks latest) {
  rests_.clear();
  for (std::size_t i = 0; i < pairings_.size(); ++i) {
    const auto [job, machine, run, least_setup] = pairings_[i];
    if (has(plan.placed, job)) continue;
    if (rests_.empty() || rests_.back().job != job)
      rests_.push_back({job, !model_.is_optional(job)});
    if (plan.first_ends[machine] == never) continue;
    Ticks end = never;
    Ticks setup = never;
    if (plan.next[i]) {
      end = plan.next[i]->end;
      setup = model_.setup_time(job, machine, plan.timetable.family(machine));
    }
    if (least_setup < setup) {
      const auto later = model_.calendar(machine).fit(
          model_.breaks(machine), plan.first_ends[machine], model_.ready(job), least_setup, run);
      if (later && later->end <= latest &&
          model_.is_in_time({job, machine, 0, later->start, later->end})) {
        end = std::min(end, later->end);
        setup = least_setup;
      }
    }
    if (end == never) continue;
    Rest& rest = rests_.back();
    rest = {job,
            rest.required,
            std::min(rest.end, end),
            std::min(rest.setup, setup),
            std::min(rest.work, setup + run),
            rest.can_please || model_.prefers(job, machine),
            rest.can_stay || !model_.moves(job, machine)};
  }
  lost_weight_ = 0;
  least_makespan_ = model_.least_makespan();
  for (const Rest& rest : rests_) {
    if (rest.end == never && rest.required) return false;
    if (rest.end == never) lost_weight_ += model_.weight(rest.job);
    if (rest.required) least_makespan_ = std::max(least_makespan_, rest.end);
  }
  std::erase_if(rests_, [](const Rest& rest) { return rest.end == never; });
  return true;
}

Wide CompletionBound::room(const PartialPlan& plan, Ticks time) const {
  Wide total = 0;
  for (Machine m = 0; m < model_.machine_count(); ++m) {
    const Ticks from = std::max(plan.timetable.free_at(m), plan.now);
    const Ticks until = std::min(time, model_.available_until(m));
    if (plan.first_ends[m] > until) continue;
    const Calendar& calendar = working_time(model_, m);
    total += std::max<Ticks>(calendar.open_before(until) - calendar.open_before(from), 0);
  }
  return total;
}

/// Whether the machines and each tool have room for the required work by then.
bool CompletionBound::fits(const PartialPlan& plan, Ticks time) {
  const auto& counts = model_.rules().tool_counts;
  tool_work_.assign(counts.size(), 0);
  Wide work = 0;
  for (const Rest& rest : rests_) {
    if (!rest.required) continue;
    if (rest.end > time) return false;
    work += rest.work;
    for (const auto& use : model_.tools(rest.job)) {
      if ((tool_work_[use.tool] += rest.work) > Wide{time - plan.now} * counts[use.tool])
        return false;
    }
  }
  return work == 0 || work <= room(plan, time);
}

/// Also requires the jobs that a plan cannot do without if it is to reach `best`.
Cost CompletionBound::unplaced(const PartialPlan& plan, Ticks latest, Cost best) {
  Wide free = room(plan, latest);
  items_.clear();
  for (Rest& rest : rests_) {
    rest.required |= lost_weight_ + model_.weight(rest.job) > best;
    if (rest.required)
      free -= rest.work;
    else
      items_.push_back({model_.weight(rest.job), rest.work, rest.job});
  }
  sort_densest_first(items_);
  return free < 0 ? most_cost : lost_weight_ + least_loss(items_, free);
}

/// Only as exact as the comparison with `best` needs.
Cost CompletionBound::makespan(const PartialPlan& plan, Cost best) {
  const auto time = static_cast<Ticks>(best);
  if (fits(plan, time - 1)) return 0;
  return fits(plan, time) ? best : best + 1;
}

Cost CompletionBound::own_cost(Goal goal, const Rest& rest) const {
  if (!rest.required) return 0;
  if (goal == Goal::preference) return rest.can_please ? 0 : 1;
  if (goal == Goal::moves) return rest.can_stay ? 0 : 1;
  return job_cost(model_, goal, rest.job, 0, rest.setup, rest.end);
}

/// What queueing adds to the jobs' own costs. A job ends at least half its work after the mean
/// time at which that is done, and for any chosen jobs Smith's rule on all machines at once gives
/// the least weighted sum of those means (Eastman, Even and Isaacs, 1964).
Cost CompletionBound::waiting(const PartialPlan& plan, Goal goal) {
  free_at_.clear();
  for (Machine m = 0; m < model_.machine_count(); ++m) {
    if (plan.first_ends[m] != never)
      free_at_.push_back(std::max(plan.timetable.free_at(m), plan.now));
  }
  std::ranges::sort(free_at_);
  const auto time_for = [&](Ticks work) {
    Ticks total = work + free_at_[0];
    Ticks busy = 1;
    for (; busy < std::ssize(free_at_) && free_at_[busy] < total / busy && total < 4 * max_ticks;
         ++busy) {
      total += free_at_[busy];
    }
    return total < 4 * max_ticks ? total / busy : free_at_[0];
  };
  items_.clear();
  for (Job i = 0; i < rests_.size(); ++i) {
    if (rests_[i].required) items_.push_back({model_.weight(rests_[i].job), rests_[i].work, i});
  }
  sort_densest_first(items_);
  Cost extra = 0;
  Ticks done = 0;
  for (const Item& item : items_) {
    const Rest& rest = rests_[item.job];
    const Ticks end = (time_for(done) + time_for(done + rest.work) + rest.work) / 2;
    const Cost gain = job_cost(model_, goal, rest.job, 0, 0, end) - own_cost(goal, rest);
    if (gain <= 0 || done > max_ticks) continue;
    extra = std::min(extra + gain, most_cost);
    done += rest.work;
  }
  return extra;
}

}  // namespace eligo::search::sequencing::proof
