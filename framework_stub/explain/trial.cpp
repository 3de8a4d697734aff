#include "framework_stub/explain/trial.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "framework_stub/base/errors.hpp"

namespace eligo::host {
namespace {

/// The place of the first goal on which they differ, or past the last.
std::size_t deciding_goal(const std::vector<GoalStanding>& a, const std::vector<GoalStanding>& b) {
  const auto differing =
      std::ranges::mismatch(a, b, {}, &GoalStanding::value, &GoalStanding::value);
  return static_cast<std::size_t>(differing.in1 - a.begin());
}

bool beats(const std::vector<GoalStanding>& a, const std::vector<GoalStanding>& b) {
  const std::size_t goal = deciding_goal(a, b);
  return goal < a.size() && a[goal].value < b[goal].value;
}

/// For two plans of one shop. A bound holds for both as long as they tie on the goals before it.
void keep_better(Solved& kept, Solved other) {
  if (beats(other.standing.goals, kept.standing.goals)) std::swap(kept, other);
  std::vector<GoalStanding>& goals = kept.standing.goals;
  const std::size_t deciding = deciding_goal(goals, other.standing.goals);
  for (std::size_t goal = 0; goal < goals.size() && goal <= deciding; ++goal) {
    goals[goal].lower_bound =
        std::max(goals[goal].lower_bound, other.standing.goals[goal].lower_bound);
  }
}

class TrialRunner {
 public:
  TrialRunner(const Shop& shop, const Solved& plan, const SolveShop& solve,
              const Deadline& deadline)
      : shop_(shop),
        plan_(plan),
        solve_(solve),
        deadline_(deadline),
        best_(plan),
        // A solve of a large shop costs much before the search begins.
        most_unproved_(std::clamp<std::size_t>(30'000 / (shop.jobs.size() + 1), 4, 14)),
        finalists_(most_unproved_ / 3 + 1) {
    if (!plan.standing.optimal()) controls_.assign(2, plan);
  }

  RemedyTrial run(const std::vector<Remedy>& remedies) {
    if (!remedies.empty()) screen(remedies);
    if (!entries_.empty()) run_final();
    trial_.before = best_.standing.goals;
    rank_entries();
    for (const Entry& entry : entries_) judge(entry);
    trial_.untried = remedies.size() - trial_.tried;
    if (trial_.untried > 0) trial_.stop_reason = StopReason::work_limit;
    if (cut_short_) {
      trial_.stop_reason =
          deadline_.interrupted() ? StopReason::interrupted : StopReason::time_limit;
    }
    return std::move(trial_);
  }

 private:
  struct Entry {
    Remedy remedy;
    Solved plan;
    bool taken_back = false;
  };

  void screen(const std::vector<Remedy>& remedies) {
    const std::size_t solves = controls_.size() + std::min(most_unproved_, remedies.size());
    const std::size_t most_tried = std::min(2 * most_unproved_, remedies.size());
    const Deadline for_screening = deadline_.part(0.6);
    next_.share = 0.5 / static_cast<double>(solves);
    next_.planned = solves + 2 * finalists_ + controls_.size();
    advance_controls();
    for (std::size_t unproved = 0; unproved < most_unproved_ && trial_.tried < most_tried;) {
      const Remedy& remedy = remedies[trial_.tried];
      Solved plan = plan_;
      for (GoalStanding& goal : plan.standing.goals) goal.lower_bound = 0;
      if (!improve(plan, with_remedy(shop_, remedy), plan_.schedule, for_screening)) return;
      ++trial_.tried;
      unproved += plan.standing.optimal() ? 0 : 1;
      if (beats(plan.standing.goals, best_.standing.goals)) entries_.push_back({remedy, plan});
    }
  }

  void run_final() {
    rank_entries();
    put_each_kind_first();
    const std::span finalists = std::span(entries_).first(std::min(finalists_, entries_.size()));
    const std::size_t solves = 2 * finalists.size() + controls_.size();
    next_.share = 0.5 / static_cast<double>(solves);
    next_.planned = next_.number + solves;
    advance_controls();
    for (Entry& entry : finalists) {
      if (!entry.plan.standing.optimal()) {
        improve(entry.plan, with_remedy(shop_, entry.remedy), entry.plan.schedule, deadline_);
      }
      entry.taken_back = best_.standing.optimal() ||
                         improve(best_, shop_, without_added_machine(entry), deadline_);
    }
  }

  void advance_controls() {
    for (Solved& control : controls_) {
      if (!best_.standing.optimal()) improve(control, shop_, control.schedule, deadline_);
      keep_better(best_, control);
      ++next_.seed;
    }
    next_.seed = 0;
  }

  /// False if there was no time. A solve that was cut short does not count.
  bool improve(Solved& plan, Shop shop, const Schedule& from, const Deadline& deadline) {
    if (deadline.passed()) return run_out_of_time();
    next_.planned = std::max(next_.planned, ++next_.number);
    try {
      Solved found = solve_(std::move(shop), from, next_);
      if (found.standing.stop_reason == StopReason::interrupted) return run_out_of_time();
      keep_better(plan, std::move(found));
    } catch (const CannotSchedule&) {  // It found no plan, so the one that we have stands.
      return true;
    }
    return true;
  }

  bool run_out_of_time() {
    cut_short_ = true;
    return false;
  }

  [[nodiscard]] Schedule without_added_machine(const Entry& entry) const {
    const std::span own = entry.plan.schedule.bookings();
    std::vector bookings(own.begin(), own.end());
    for (Booking& booking : bookings) {
      if (booking.machine < shop_.machines.size()) continue;
      booking.machine = std::get<Change>(entry.remedy).machines.front();
    }
    return {shop_, std::move(bookings)};
  }

  void rank_entries() {
    std::ranges::stable_sort(entries_, beats, [](const Entry& entry) -> const auto& {
      return entry.plan.standing.goals;
    });
  }

  /// New machines mostly save most, but a planner also wants to hear of what is cheaper.
  void put_each_kind_first() {
    std::set<std::pair<std::size_t, bool>> kinds;
    auto rest = entries_.begin();
    for (auto entry = rest; entry != entries_.end(); ++entry) {
      const Change* const change = std::get_if<Change>(&entry->remedy);
      const bool is_purchase = change != nullptr && adds_machine(change->action);
      if (kinds.emplace(entry->remedy.index(), is_purchase).second)
        std::rotate(rest++, entry, entry + 1);
    }
  }

  [[nodiscard]] Wide noise_in(std::size_t goal) const {
    if (controls_.empty()) return 0;
    const auto [low, high] = std::minmax(controls_[0].standing.goals[goal].value,
                                         controls_[1].standing.goals[goal].value);
    return high - low;
  }

  void judge(const Entry& entry) {
    constexpr std::size_t most_listed = 10;
    const std::vector<GoalStanding>& after = entry.plan.standing.goals;
    if (!beats(after, trial_.before)) return;
    const std::size_t goal = deciding_goal(after, trial_.before);
    const bool proved = after[goal].value < trial_.before[goal].lower_bound;
    const bool is_clear =
        entry.taken_back && trial_.before[goal].value - after[goal].value > noise_in(goal);
    if (!proved && !is_clear) {
      ++trial_.undecided;
    } else if (trial_.savings.size() < most_listed) {
      trial_.savings.push_back({entry.remedy, after, goal, proved});
    }
  }

  const Shop& shop_;
  const Solved& plan_;
  const SolveShop& solve_;
  const Deadline& deadline_;
  Solved best_;
  std::size_t most_unproved_;
  std::size_t finalists_;
  std::vector<Solved> controls_;
  std::vector<Entry> entries_;
  Attempt next_;
  bool cut_short_ = false;
  RemedyTrial trial_;
};

}  // namespace

RemedyTrial try_remedies(const Shop& shop, const Solved& plan, const std::vector<Remedy>& remedies,
                         const SolveShop& solve, const Deadline& deadline) {
  return TrialRunner(shop, plan, solve, deadline).run(remedies);
}

}  // namespace eligo::host
