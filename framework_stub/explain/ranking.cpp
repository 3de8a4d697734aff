#include "framework_stub/explain/ranking.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "framework_stub/explain/screening.hpp"

namespace eligo::host {
namespace {

/// Cuts take memory and time for every candidate, and the early ones rule out most.
constexpr std::size_t most_learned_cuts = 64;

class ChangeSearch {
 public:
  ChangeSearch(const Workload& workload, const Diagnosis& diagnosis, Resolver& resolver,
               const RankingBudget& budget, std::vector<Candidate> candidates)
      : workload_(workload),
        diagnosis_(diagnosis),
        resolver_(resolver),
        budget_(budget),
        candidates_(std::move(candidates)) {
    std::map<std::pair<Action, Capability>, std::size_t> turns;
    for (std::size_t index = 0; index < candidates_.size(); ++index) {
      const Candidate& candidate = candidates_[index];
      queue_.insert({false, candidate.bound, turns[candidate.change.family()]++, index});
    }
  }

  Ranking run(const Deadline& deadline) {
    while (!queue_.empty() && budget_.solves > 0 && budget_.unproved > 0 &&
           resolver_.has_time(deadline)) {
      Entry entry = queue_.extract(queue_.begin()).value();
      if (may_be_listed(entry) && !advance(entry, deadline)) queue_.insert(entry);
    }
    for (const Entry& entry : queue_) {
      if (!may_be_listed(entry)) continue;
      ranking_.untried += candidates_[entry.index].change.machines.size();
      ranking_.untried_bound = std::min(entry.bound, ranking_.untried_bound.value_or(entry.bound));
    }
    ranking_.improvements = shortlist_.lines();
    return std::move(ranking_);
  }

 private:
  /// In the order in which candidates get their turn.
  struct Entry {
    bool postponed = false;  ///< At best it adds a machine to a change that is listed.
    Ticks bound = 0;
    std::size_t turn = 0;  ///< Among its family, so that equal bounds give a varied list.
    std::size_t index = 0;
    bool has_own_bound = false;

    friend auto operator<=>(const Entry&, const Entry&) = default;
  };

  [[nodiscard]] bool may_be_listed(const Entry& entry) const {
    return entry.bound < diagnosis_.span.lower_bound &&
           shortlist_.has_room_for(candidates_[entry.index].change, entry.bound);
  }

  /// Takes the cheapest step that is left for a candidate. Returns whether it was the last.
  bool advance(Entry& entry, const Deadline& deadline) {
    const Candidate& candidate = candidates_[entry.index];
    const auto raise = [&](Ticks bound) {
      if (bound <= entry.bound) return false;
      entry.bound = bound;
      entry.postponed = false;
      return true;
    };
    for (const Cut& cut : cuts_) {
      if (raise(cut_bound(workload_, cut, diagnosis_.load.grain, candidate))) return false;
    }
    if (!entry.postponed && shortlist_.has_like(candidate.change, entry.bound)) {
      entry.postponed = true;
      return false;
    }
    const Shop& shop = workload_.shop();
    const Eligibility changed = derive_what_if(shop, changed_table(shop, candidate.change));
    if (!std::exchange(entry.has_own_bound, true)) {
      const LoadBound load = load_bound(changed.problem);
      if (load.bottleneck.bound > entry.bound) learn(changed, load.bottleneck);
      if (raise(load.value)) return false;
    }
    const auto result = resolver_.solve(changed, entry.bound, budget_.effort, deadline);
    if (result) record(candidate.change, result->span);
    return result.has_value();
  }

  void learn(const Eligibility& changed, const Bottleneck& bottleneck) {
    if (cuts_.size() == most_learned_cuts) return;
    const std::vector<ShopMachine>& machines = workload_.shop().machines;
    std::vector<MachineRow> rows;
    for (const Machine machine : bottleneck.machines) {
      const MachineRow row = changed.machine_rows[machine];
      if (row < machines.size() && machines[row].up) rows.push_back(row);
    }
    const auto same = [&](const Cut& cut) { return cut.machines == rows; };
    if (std::ranges::none_of(cuts_, same)) cuts_.emplace_back(workload_, std::move(rows));
  }

  void record(const Change& change, Span after) {
    --budget_.solves;
    if (!after.optimal()) --budget_.unproved;
    ranking_.tried += change.machines.size();
    if (after.makespan < diagnosis_.span.lower_bound) {
      shortlist_.add(change, after);
    } else if (after.lower_bound < diagnosis_.span.lower_bound) {
      ranking_.undecided += change.machines.size();
    }
  }

  const Workload& workload_;
  const Diagnosis& diagnosis_;
  Resolver& resolver_;
  RankingBudget budget_;
  std::vector<Candidate> candidates_;
  std::set<Entry> queue_;
  std::vector<Cut> cuts_;
  Shortlist shortlist_{budget_.listed};
  Ranking ranking_;
};

}  // namespace

Ranking rank_changes(const Workload& workload, const Diagnosis& diagnosis, Resolver& resolver,
                     const RankingBudget& budget, const Deadline& deadline) {
  Screening screening = screen_changes(workload, diagnosis, deadline.part(0.4));
  Ranking ranking =
      ChangeSearch(workload, diagnosis, resolver, budget, std::move(screening.candidates))
          .run(deadline);
  ranking.all_screened = screening.complete;
  return ranking;
}

}  // namespace eligo::host
