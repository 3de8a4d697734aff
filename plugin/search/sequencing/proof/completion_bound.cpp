#include "plugin/search/sequencing/proof/completion_bound.hpp"

#include <algorithm>

#include "plugin/search/sequencing/proof/resource.hpp"

namespace eligo::search::sequencing::proof {

CompletionBound::CompletionBound(const Model& model, std::span<const Pairing> pairings)
    : model_(model), pairings_(pairings), queues_{{{~JobSet{0}, 0}}} {
  for (const ToolGroup& group : tool_groups(model)) queues_.push_back({group});
}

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
    const Cost best = record.score.values[i];
    Cost bound = model_.goals()[i] == Goal::makespan ? std::max(plan.costs[i], makespan(plan, best))
                                                     : sum(plan, i, latest, best);
    bound = std::max(bound, record.bounds[i]);
    if (bound != best) return bound < best;
  }
  return false;
}

/// A job is the next on some machine, or follows the next. False if a required one can do neither.
bool CompletionBound::look_ahead(const PartialPlan& plan, Ticks latest) {
  rests_.clear();
  for (std::size_t i = 0; i < pairings_.size(); ++i) {
    const auto& [job, machine, run, setups] = pairings_[i];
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
    if (const Ticks least_setup = pairings_[i].least_setup(plan.placed); least_setup < setup) {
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
  densest_first_.clear();
  for (Queue& queue : queues_) {
    queue.begin = max_ticks;
    for (const Rest& rest : rests_) {
      if (queue.holds(rest)) queue.begin = std::min(queue.begin, rest.end - rest.work);
    }
    queue.begin = std::max(queue.begin, plan.now);
  }
  return true;
}

Wide CompletionBound::room(const PartialPlan& plan, const Queue& queue, Ticks time) const {
  if (time <= queue.begin) return 0;
  if (!queue.is_for_machines()) return Wide{time - queue.begin} * queue.group.copies;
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

/// Whether each queue has room for its required work by then.
bool CompletionBound::fits(const PartialPlan& plan, Ticks time) const {
  for (const Queue& queue : queues_) {
    Wide work = 0;
    for (const Rest& rest : rests_) {
      if (!rest.required || !queue.holds(rest)) continue;
      if (rest.end > time) return false;
      work += rest.work;
    }
    if (work > 0 && work > room(plan, queue, time)) return false;
  }
  return true;
}

/// Only as exact as the comparison with `best` needs.
Cost CompletionBound::makespan(const PartialPlan& plan, Cost best) const {
  const auto time = static_cast<Ticks>(best);
  if (fits(plan, time - 1)) return 0;
  return fits(plan, time) ? best : best + 1;
}

/// What the jobs cost on their own, and what the worst queue adds. For `unplaced`, it also requires
/// the jobs that a plan cannot do without if it is to reach `best`.
Cost CompletionBound::sum(const PartialPlan& plan, std::size_t index, Ticks latest, Cost best) {
  const Goal goal = model_.goals()[index];
  Cost own = goal == Goal::unplaced ? lost_weight_ : plan.costs[index];
  for (Rest& rest : rests_) {
    rest.required |= goal == Goal::unplaced && lost_weight_ + model_.weight(rest.job) > best;
    own = std::min(own + own_cost(goal, rest), most_cost);
  }
  if (own > best || !is_weighted(goal)) return own;
  if (densest_first_.empty()) {
    for (Job i = 0; i < rests_.size(); ++i) {
      densest_first_.push_back({model_.weight(rests_[i].job), rests_[i].work, i});
    }
    sort_densest_first(densest_first_);
  }
  Cost extra = 0;
  for (const Queue& queue : queues_) {
    if (own + extra > best) break;
    extra = std::max(extra, goal == Goal::unplaced    ? left_out(plan, queue, latest)
                            : goal == Goal::late_jobs ? made_late(plan, queue)
                                                      : waiting(plan, queue, goal));
  }
  return std::min(own + extra, most_cost);
}

Cost CompletionBound::own_cost(Goal goal, const Rest& rest) const {
  if (!rest.required) return 0;
  if (goal == Goal::preference) return rest.can_please ? 0 : 1;
  if (goal == Goal::moves) return rest.can_stay ? 0 : 1;
  return job_cost(model_, goal, rest.job, 0, rest.setup, rest.end);
}

Cost CompletionBound::left_out(const PartialPlan& plan, const Queue& queue, Ticks latest) {
  Wide free = room(plan, queue, latest);
  items_.clear();
  for (const Item& item : densest_first_) {
    const Rest& rest = rests_[item.job];
    if (!queue.holds(rest)) continue;
    rest.required ? void(free -= rest.work) : items_.push_back(item);
  }
  return free < 0 ? most_cost : least_loss(items_, free);
}

/// Of the jobs that could each be on time, the weight that does not fit before some due date.
Cost CompletionBound::made_late(const PartialPlan& plan, const Queue& queue) {
  const auto is_due_by = [&](const Rest& rest, Ticks date) {
    const Ticks due = model_.due(rest.job);
    return rest.required && queue.holds(rest) && rest.end <= due && due <= date;
  };
  Cost most = 0;
  for (const Rest& last : rests_) {
    if (!is_due_by(last, max_ticks)) continue;
    const Ticks date = model_.due(last.job);
    items_.clear();
    for (const Item& item : densest_first_) {
      if (is_due_by(rests_[item.job], date)) items_.push_back(item);
    }
    if (items_.size() > 1) most = std::max(most, least_loss(items_, room(plan, queue, date)));
  }
  return most;
}

/// What queueing adds to the jobs' own costs. A job ends at least half its work after the mean
/// time at which that is done, and for any chosen jobs Smith's rule on all machines at once gives
/// the least weighted sum of those means (Eastman, Even and Isaacs, 1964).
Cost CompletionBound::waiting(const PartialPlan& plan, const Queue& queue, Goal goal) {
  free_at_.assign(queue.group.copies, queue.begin);
  for (Machine m = 0; queue.is_for_machines() && m < model_.machine_count(); ++m) {
    if (plan.first_ends[m] != never)
      free_at_.push_back(std::max(plan.timetable.free_at(m), queue.begin));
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
  Cost extra = 0;
  Ticks done = 0;
  for (const Item& item : densest_first_) {
    const Rest& rest = rests_[item.job];
    if (!rest.required || !queue.holds(rest)) continue;
    const Ticks end = (time_for(done) + time_for(done + rest.work) + rest.work) / 2;
    const Cost gain = job_cost(model_, goal, rest.job, 0, 0, end) - own_cost(goal, rest);
    if (gain <= 0 || done > max_ticks) continue;
    extra = std::min(extra + gain, most_cost);
    done += rest.work;
  }
  return extra;
}

}  // namespace eligo::search::sequencing::proof
