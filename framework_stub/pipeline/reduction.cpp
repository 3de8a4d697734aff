#include "framework_stub/pipeline/reduction.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

#include "framework_stub/pipeline/renumbering.hpp"
#include "framework_stub/schedule/goal_values.hpp"

namespace eligo::host {

namespace {

template <class Item>
void drop_if_all(std::vector<Item>& items, const auto& is_idle) {
  if (std::ranges::all_of(items, is_idle)) items.clear();
}

bool all_empty(const auto&... arrays) { return (arrays.empty() && ...); }

/// Each step drops a rule only where every plan's validity and goals stay as they are.
class Reducer {
 public:
  Reducer(const Shop& shop, const Eligibility& eligibility, std::span<const Misfit> misfits,
          std::span<const Job> settled)
      : shop_(shop),
        whole_(eligibility.problem),
        rows_(eligibility.machine_rows),
        book_(shop, eligibility) {
    for (Job job = 0, place = 0; job < shop.jobs.size(); ++job) {
      if (std::ranges::binary_search(eligibility.stranded, job)) continue;
      const SetId set = whole_.job_sets()[place++];
      if (std::ranges::binary_search(misfits, job, {}, &Misfit::job) ||
          std::ranges::binary_search(settled, job))
        continue;
      jobs_.push_back(job);
      job_sets_.push_back(set);
      durations_.push_back(shop.jobs.durations[job]);
    }
    if (!jobs_.empty()) r_ = renumbered_rules(shop, jobs_, rows_);
    for (const Ticks time : whole_.available_from()) {
      first_free_ = std::min(first_free_, time);
      last_free_ = std::max(last_free_, time);
    }
  }

  Reduction run() {
    fold_run_times();
    drop_idle_setups();
    drop_idle_calendars();
    drop_ample_tools();
    drop_idle_dates();
    drop_constant_goals();
    drop_unreachable_limits();
    drop_needless_choice();
    drop_what_no_goal_uses();
    const std::int64_t weight_factor = divide_weights();

    std::vector<Goal> goals = r_.goals;
    if (goals == std::vector{Goal::makespan} && r_.least_makespan.empty()) r_.goals.clear();
    if (jobs_.size() == shop_.jobs.size()) jobs_.clear();
    const Problem core(std::move(durations_), std::move(job_sets_), whole_.sets(),
                       {whole_.available_from().begin(), whole_.available_from().end()});
    return {with_rules(core, r_), std::move(jobs_), std::move(goals), weight_factor};
  }

 private:
  [[nodiscard]] MachineSet eligible(Job job) const { return whole_.sets()[job_sets_[job]]; }
  [[nodiscard]] bool has_goal(Goal goal) const { return std::ranges::count(r_.goals, goal) > 0; }
  [[nodiscard]] bool has_times(Job job) const {
    return !r_.job_times.empty() && r_.job_times[job].row != Rules::none;
  }
  [[nodiscard]] bool every_job(const auto& passes) const {
    for (Job job = 0; job < jobs_.size(); ++job) {
      if (!passes(job)) return false;
    }
    return true;
  }
  [[nodiscard]] Ticks run_time(Job job, Machine machine) const {
    return book_.run_time(jobs_[job], rows_[machine]).value_or(max_ticks + 1);
  }

  /// Whether each job without a row of times has one speed on all its machines.
  [[nodiscard]] bool speeds_are_even() const {
    if (r_.speeds.empty()) return true;
    const auto speed = [&](Machine machine) {
      const auto& [numerator, denominator, step] = r_.speeds[machine];
      return std::tuple(numerator, denominator, step);
    };
    std::vector<Machine> even_since(rows_.size());
    for (Machine m = 1; m < rows_.size(); ++m) {
      even_since[m] = speed(m) == speed(m - 1) ? even_since[m - 1] : m;
    }
    return every_job([&](Job job) {
      return has_times(job) || std::ranges::all_of(eligible(job).runs(), [&](Run run) {
               return even_since[run.end - 1] <= run.begin &&
                      speed(run.begin) == speed(*eligible(job).begin());
             });
    });
  }

  [[nodiscard]] bool times_are_even() const {
    std::set<std::pair<Rules::Index, SetId>> seen;
    return every_job([&](Job job) {
      if (!has_times(job) || r_.job_times[job].quantity == 0) return true;
      if (!seen.emplace(r_.job_times[job].row, job_sets_[job]).second) return true;
      const Ticks first = run_time(job, *eligible(job).begin());
      return first <= max_ticks && std::ranges::all_of(eligible(job), [&](Machine machine) {
               return run_time(job, machine) == first;
             });
    });
  }

  /// A time that is the same on all of a job's machines is its duration.
  void fold_run_times() {
    if (every_job([&](Job job) { return !has_times(job); })) r_.job_times.clear();
    if (all_empty(r_.speeds, r_.job_times) || !speeds_are_even()) return;
    const bool also_times = times_are_even();
    std::vector<Ticks> folded = durations_;
    Wide total = last_free_;
    for (Job job = 0; job < folded.size(); ++job) {
      if (also_times || !has_times(job)) folded[job] = run_time(job, *eligible(job).begin());
      total += folded[job];
    }
    if (total > max_ticks) return;
    durations_ = std::move(folded);
    r_.speeds.clear();
    if (!also_times) return;
    r_.job_times.clear();
    r_.times.clear();
  }

  void drop_idle_setups() {
    const auto is_zero = [](const auto& item) { return item.setup == 0; };
    if (!std::ranges::all_of(r_.job_setups, is_zero) ||
        !std::ranges::all_of(r_.changeovers, is_zero))
      return;
    r_.job_setups.clear();
    r_.machine_families.clear();
    r_.changeovers.clear();
  }

  void drop_idle_calendars() {
    bool any_closes = false;
    for (Machine machine = 0; machine < rows_.size(); ++machine) {
      const bool closes = book_.open_hours(rows_[machine]) != nullptr;
      any_closes = any_closes || closes;
      if (!closes && !r_.breaks.empty()) r_.breaks[machine] = Breaks::pause;
    }
    drop_if_all(r_.breaks, [](Breaks breaks) { return breaks == Breaks::pause; });
    if (any_closes) return;
    r_.machine_calendars.clear();
    r_.periods.clear();
    for (auto* spans : {&r_.open_each_period, &r_.open_once, &r_.downtime}) spans->clear();
  }

  void drop_ample_tools() {
    std::vector<std::int64_t> most_at_once(r_.tool_counts.size());
    for (const Rules::ToolUse& use : r_.tool_uses) ++most_at_once[use.tool];
    for (std::int64_t& most : most_at_once) most = std::min<std::int64_t>(most, std::ssize(rows_));
    for (const Rules::OwnedSpan& hold : r_.tool_holds) ++most_at_once[hold.owner];
    std::erase_if(r_.tool_uses, [&](const Rules::ToolUse& use) {
      return most_at_once[use.tool] <= r_.tool_counts[use.tool];
    });
    if (!r_.tool_uses.empty()) return;
    r_.tool_counts.clear();
    r_.tool_holds.clear();
  }

  /// Whether each machine can run any of its jobs back to back, for their durations.
  [[nodiscard]] bool runs_without_waiting() const {
    return all_empty(r_.fixed_starts, r_.speeds, r_.job_times, r_.job_setups, r_.machine_calendars,
                     r_.downtime, r_.tool_uses) &&
           std::ranges::all_of(r_.releases, [&](Ticks time) { return time <= first_free_; });
  }

  void drop_idle_dates() {
    const bool flows = has_goal(Goal::flow_time);
    drop_if_all(r_.releases, [&](Ticks time) { return flows ? time == 0 : time <= first_free_; });
    drop_if_all(r_.fixed_starts, [](Ticks time) { return time == never; });
    for (auto* limits : {&r_.deadlines, &r_.available_until, &r_.dues}) {
      drop_if_all(*limits, [](Ticks limit) { return limit >= max_ticks; });
    }
    drop_if_all(r_.optional, [](std::int64_t optional) { return optional == 0; });
  }

  void drop_constant_goals() {
    std::erase_if(r_.goals, [&](Goal goal) { return is_constant(goal); });
  }

  [[nodiscard]] bool placing_comes_first() const {
    return has_goal(Goal::unplaced) && r_.goals.front() == Goal::unplaced &&
           std::ranges::count(r_.weights, 0) == 0;
  }

  /// Only if no rule is then left: under any, a solver may leave machines idle.
  void drop_unreachable_limits() {
    const auto is_plain = [](Goal goal) {
      return goal == Goal::makespan || goal == Goal::unplaced;
    };
    if (!runs_without_waiting() || !std::ranges::all_of(r_.goals, is_plain) ||
        !r_.least_makespan.empty() || !(r_.optional.empty() || placing_comes_first()))
      return;
    const Ticks latest_end = std::accumulate(durations_.begin(), durations_.end(), last_free_);
    const auto is_beyond = [&](Ticks limit) { return limit >= latest_end; };
    if (!std::ranges::all_of(r_.deadlines, is_beyond) ||
        !std::ranges::all_of(r_.available_until, is_beyond))
      return;
    r_.deadlines.clear();
    r_.available_until.clear();
  }

  /// Where every job fits and placing them comes first, the best plans leave none out.
  void drop_needless_choice() {
    if (!placing_comes_first() || !runs_without_waiting() ||
        !all_empty(r_.deadlines, r_.available_until))
      return;
    r_.optional.clear();
    drop_constant_goals();
  }

  [[nodiscard]] bool preferences_are_settled() const {
    std::vector<std::optional<std::int64_t>> liked(jobs_.size());
    for (const auto& [job, begin, end] : r_.preferences) {
      std::int64_t count = liked[job].value_or(0);
      for (const Run run : eligible(static_cast<Job>(job)).runs()) {
        count += std::max<std::int64_t>(
            0, std::min<std::int64_t>(end, run.end) - std::max<std::int64_t>(begin, run.begin));
      }
      liked[job] = count;
    }
    return every_job([&](Job job) {
      return !liked[job] || liked[job] == eligible(job).size() ||
             (liked[job] == 0 && r_.optional.empty());
    });
  }

  [[nodiscard]] bool is_constant(Goal goal) const {
    const auto is_weightless = [&](Job job) { return book_.weight(jobs_[job]) == 0; };
    switch (goal) {
      case Goal::unplaced: return r_.optional.empty() || every_job(is_weightless);
      case Goal::makespan: return false;
      case Goal::tardiness:
      case Goal::late_jobs:
        return r_.dues.empty() ||
               every_job([&](Job job) { return r_.dues[job] == never || is_weightless(job); });
      case Goal::flow_time: return every_job(is_weightless);
      case Goal::setup_time: return r_.job_setups.empty();
      case Goal::preference: return preferences_are_settled();
      case Goal::moves:
        return std::ranges::count(r_.earlier, Rules::none) == std::ssize(r_.earlier);
    }
    return false;
  }

  void drop_what_no_goal_uses() {
    if (!has_goal(Goal::tardiness) && !has_goal(Goal::late_jobs)) r_.dues.clear();
    if (!has_goal(Goal::makespan)) r_.least_makespan.clear();
    if (!has_goal(Goal::preference)) r_.preferences.clear();
    if (!has_goal(Goal::moves)) r_.earlier.clear();
    if (std::ranges::none_of(r_.goals, is_weighted)) r_.weights.clear();
  }

  /// By their common divisor, which it returns.
  std::int64_t divide_weights() {
    if (r_.weights.empty()) return shop_.weight_scale;
    std::int64_t divisor = 0;
    for (const std::int64_t weight : r_.weights) divisor = std::gcd(divisor, weight);
    divisor = std::max<std::int64_t>(divisor, 1);
    for (std::int64_t& weight : r_.weights) weight /= divisor;
    drop_if_all(r_.weights, [](std::int64_t weight) { return weight == 1; });
    return divisor;
  }

  const Shop& shop_;
  const Problem& whole_;
  const std::vector<MachineRow>& rows_;
  Rulebook book_;
  std::vector<Job> jobs_;
  std::vector<SetId> job_sets_;
  std::vector<Ticks> durations_;
  Rules r_;
  Ticks first_free_ = max_ticks;
  Ticks last_free_ = 0;
};

}  // namespace

std::optional<Job> Reduction::problem_job(Job shop_job) const {
  if (jobs.empty()) return shop_job < problem.job_count() ? std::optional(shop_job) : std::nullopt;
  const auto found = std::ranges::lower_bound(jobs, shop_job);
  if (found == jobs.end() || *found != shop_job) return std::nullopt;
  return static_cast<Job>(found - jobs.begin());
}

Reduction reduce(const Shop& shop, const Eligibility& eligibility, std::span<const Misfit> misfits,
                 std::span<const Job> settled) {
  if (shop.version == 1) return {eligibility.problem};
  return Reducer(shop, eligibility, misfits, settled).run();
}

}  // namespace eligo::host
