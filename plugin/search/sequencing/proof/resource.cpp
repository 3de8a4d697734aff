#include "plugin/search/sequencing/proof/resource.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "plugin/eligibility/load_bound.hpp"

namespace eligo::search::sequencing::proof {

namespace {

const Calendar& all_time() {
  static const Calendar always_open;
  return always_open;
}

bool lies_within(MachineSet inner, MachineSet outer) {
  return std::ranges::all_of(inner.runs(), [&](Run run) {
    const auto cover = std::ranges::lower_bound(outer.runs(), run.end, {}, &Run::end);
    return cover != outer.runs().end() && cover->begin <= run.begin;
  });
}

/// As if the machines never closed.
std::vector<Machine> bottleneck_of(const Outlook& outlook) {
  const Model& model = outlook.model();
  std::vector<Ticks> works;
  std::vector<SetId> sets;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (!outlook[job].is_possible()) continue;
    works.push_back(std::min(outlook[job].work, max_ticks / 2 / model.job_count()));
    sets.push_back(outlook[job].machines);
  }
  if (works.empty()) return {};
  std::vector<Ticks> free_at;
  for (const Ticks time : model.problem().available_from()) {
    free_at.push_back(std::min(time, max_ticks / 2));
  }
  return load_bound({works, sets, outlook.sets(), free_at}).bottleneck.machines;
}

void add_machine_sets(const Outlook& outlook, std::vector<Resource>& resources) {
  const Model& model = outlook.model();
  MachineSets sets = outlook.sets();
  std::vector<std::vector<Job>> own(sets.size() + 2);
  for (Job job = 0; job < model.job_count(); ++job) {
    if (outlook[job].is_possible()) own[outlook[job].machines].push_back(job);
  }
  std::vector<SetId> used{sets.add({0, model.machine_count()}),
                          sets.add_machines(bottleneck_of(outlook))};
  for (SetId set = 0; set < sets.size(); ++set) {
    if (!own[set].empty()) used.push_back(set);
  }
  std::size_t spent = 0;
  const std::size_t budget = 200'000 + std::size_t{4} * model.job_count();
  for (const SetId set : used) {
    const bool is_general = own[set].empty();
    const bool is_affordable = is_general || spent < budget;
    if (!is_affordable && sets[set].size() > 4 * own[set].size()) continue;
    if (sets[set].size() == model.machine_count() && set != used[0]) continue;
    std::vector<Job> jobs = is_affordable ? std::vector<Job>{} : own[set];
    for (std::size_t i = 0; is_affordable && i < used.size(); ++i) {
      if (!lies_within(sets[used[i]], sets[set])) continue;
      jobs.insert(jobs.end(), own[used[i]].begin(), own[used[i]].end());
    }
    spent += jobs.size() + sets[set].size() + used.size() / 16;
    if (jobs.size() > 1) resources.emplace_back(model, sets[set], std::move(jobs));
  }
}

}  // namespace

const Calendar& working_time(const Model& model, Machine machine) {
  return model.breaks(machine) == Breaks::unattended ? all_time() : model.calendar(machine);
}

const Calendar& working_time(const Model& model) {
  for (Machine machine = 1; machine < model.machine_count(); ++machine) {
    if (&working_time(model, machine) != &working_time(model, 0)) return all_time();
  }
  return model.machine_count() > 0 ? working_time(model, 0) : all_time();
}

Resource::Resource(const Model& model, MachineSet machines, std::vector<Job> jobs)
    : jobs_(std::move(jobs)),
      machines_(machines.begin(), machines.end()),
      copies_(machines.size()) {
  std::map<std::tuple<const Calendar*, Ticks, Ticks>, std::size_t> places;
  for (const Machine machine : machines) {
    const Calendar& calendar = working_time(model, machine);
    const Ticks from = model.available_from(machine);
    const Ticks until = std::clamp(model.available_until(machine), from, max_ticks);
    const auto [place, is_new] = places.try_emplace({&calendar, from, until}, lanes_.size());
    if (is_new)
      lanes_.push_back({&calendar, calendar.open_before(from), calendar.open_before(until), 0});
    ++lanes_[place->second].copies;
  }
}

Resource::Resource(const Calendar& calendar, std::int64_t copies, std::vector<Job> jobs)
    : jobs_(std::move(jobs)), lanes_{{&calendar, 0, max_ticks, copies}}, copies_(copies) {}

Wide Resource::room(Ticks time) const {
  Wide total = 0;
  for (const auto& [calendar, first, last, copies] : lanes_) {
    const Ticks open = calendar->open_before(std::clamp<Ticks>(time, 0, max_ticks));
    total += Wide{std::clamp(open, first, last) - first} * copies;
  }
  return total;
}

Ticks Resource::reach(Wide work) const {
  Ticks high = 1;
  while (high < max_ticks && room(high) < work) high = std::min(high * 16, max_ticks);
  return first_deadline(high, [&](Ticks time) { return room(time) >= work; });
}

std::vector<Resource> resources_of(const Outlook& outlook) {
  const Rules& rules = outlook.model().rules();
  std::vector<Resource> resources;
  if (outlook.model().job_count() > 0) add_machine_sets(outlook, resources);
  std::vector<std::vector<Job>> users(rules.tool_counts.size());
  for (const auto& use : rules.tool_uses) {
    const auto job = static_cast<Job>(use.job);
    if (outlook[job].is_possible()) users[use.tool].push_back(job);
  }
  const Calendar& calendar = working_time(outlook.model());
  for (std::size_t tool = 0; tool < users.size(); ++tool) {
    if (std::ssize(users[tool]) <= rules.tool_counts[tool]) continue;
    resources.emplace_back(calendar, rules.tool_counts[tool], std::move(users[tool]));
  }
  return resources;
}

}  // namespace eligo::search::sequencing::proof
