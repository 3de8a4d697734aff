#include "framework_stub/pipeline/renumbering.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace eligo::host {

namespace {

using Index = Rules::Index;

/// Some numbers, and their places among each other. The order is kept, so what ascends still does.
class Kept {
 public:
  explicit Kept(const auto& numbers) {
    for (const Index number : numbers) {
      if (number == Rules::none) continue;
      if (number >= std::ssize(places_)) places_.resize(number + 1, Rules::none);
      places_[number] = 0;
    }
    Index count = 0;
    for (Index& place : places_) place = place == Rules::none ? place : count++;
  }

  /// False if the number is not kept. Rules::none stays as it is.
  bool renumber(Index& number) const {
    if (number == Rules::none) return true;
    number = number < std::ssize(places_) ? places_[number] : Rules::none;
    return number != Rules::none;
  }

  /// Of an array that has an item for every number, or is empty.
  template <class Item>
  void pick(std::vector<Item>& items) const {
    keep_if(items, [number = Index{0}, this](const Item&) mutable {
      Index place = number++;
      return renumber(place);
    });
  }

  /// The test may change the item.
  template <class Item>
  static void keep_if(std::vector<Item>& items, auto passes) {
    std::size_t count = 0;
    for (Item item : items) {
      if (passes(item)) items[count++] = item;
    }
    items.resize(count);
  }

 private:
  std::vector<Index> places_;
};

void renumber_times(Rules& rules, const Kept& machines) {
  std::vector<Index> used;
  used.reserve(rules.job_times.size());
  for (const Rules::JobTime& job : rules.job_times) used.push_back(job.row);
  const Kept rows(used);
  for (Rules::JobTime& job : rules.job_times) rows.renumber(job.row);
  Kept::keep_if(rules.times, [&](Rules::Time& time) {
    return rows.renumber(time.row) && machines.renumber(time.machine);
  });
}

void renumber_families(Rules& rules, const Kept& machines) {
  std::vector<Index> used;
  used.reserve(rules.job_setups.size() + rules.machine_families.size());
  for (const Rules::JobSetup& job : rules.job_setups) used.push_back(job.family);
  const Kept of_jobs(used);
  used.insert(used.end(), rules.machine_families.begin(), rules.machine_families.end());
  const Kept families(used);
  for (Rules::JobSetup& job : rules.job_setups) families.renumber(job.family);
  for (Index& family : rules.machine_families) families.renumber(family);
  Kept::keep_if(rules.changeovers, [&](Rules::Changeover& change) {
    Index to = change.to;
    return of_jobs.renumber(to) && families.renumber(change.from) && families.renumber(change.to) &&
           machines.renumber(change.machine);
  });
}

void renumber_preferences(Rules& rules, const Kept& jobs, std::span<const MachineRow> machines) {
  const auto place = [&](Index row) {
    return std::ranges::lower_bound(machines, row) - machines.begin();
  };
  std::vector<Rules::OwnedSpan> runs;
  for (auto [job, begin, end] : rules.preferences) {
    if (!jobs.renumber(job)) continue;
    const Rules::OwnedSpan run{job, place(begin), place(end)};
    // A job whose preferred machines are all down keeps one empty run.
    const bool is_first = runs.empty() || runs.back().owner != job;
    if (!is_first && runs.back().end == run.begin) {
      runs.back().end = run.end;
    } else if (is_first || run.begin < run.end) {
      runs.push_back(run);
    }
  }
  rules.preferences = std::move(runs);
}

}  // namespace

Rules renumbered_rules(const Shop& shop, std::span<const Job> jobs,
                       std::span<const MachineRow> machines) {
  Rules r = shop.rules;
  const Kept kept_jobs(jobs);
  const Kept kept_machines(machines);
  const auto pick = [](const Kept& kept, auto&... arrays) { (kept.pick(arrays), ...); };
  pick(kept_jobs, r.releases, r.deadlines, r.fixed_starts, r.dues, r.weights, r.optional,
       r.job_times, r.job_setups, r.earlier);
  pick(kept_machines, r.available_until, r.speeds, r.machine_families, r.machine_calendars,
       r.breaks);

  renumber_times(r, kept_machines);
  renumber_families(r, kept_machines);
  renumber_preferences(r, kept_jobs, machines);
  Kept::keep_if(r.downtime, [&](auto& span) { return kept_machines.renumber(span.owner); });
  Kept::keep_if(r.tool_uses, [&](auto& use) { return kept_jobs.renumber(use.job); });
  Kept::keep_if(r.start_order, [&](Index& job) { return kept_jobs.renumber(job); });
  for (Index& machine : r.earlier) {
    if (!kept_machines.renumber(machine)) machine = std::ssize(machines);
  }
  if (shop.horizon) {
    r.available_until.resize(machines.size(), never);
    for (Ticks& until : r.available_until) until = std::min(until, *shop.horizon);
  }
  return r;
}

}  // namespace eligo::host
