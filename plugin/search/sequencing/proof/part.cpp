#include "plugin/search/sequencing/proof/part.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace eligo::search::sequencing::proof {

namespace {

void drop_goals(Rules& rules) {
  rules.goals = {Goal::moves};
  rules.earlier.clear();
  rules.preferences.clear();
}

}  // namespace

Model alone(const Model& model, std::span<const Job> jobs, std::span<const LeastSetup> setups) {
  const Rules& all = model.rules();
  Rules rules{.available_until = all.available_until,
              .machine_families = std::vector<Family>(model.machine_count(), Rules::none),
              .machine_calendars = all.machine_calendars,
              .periods = all.periods,
              .open_each_period = all.open_each_period,
              .open_once = all.open_once,
              .downtime = all.downtime,
              .breaks = all.breaks};
  drop_goals(rules);
  MachineSets sets;
  std::vector<SetId> job_sets;
  std::map<Rules::Index, Rules::Index> tools;
  for (const Job job : jobs) {
    for (const auto& use : model.tools(job)) tools[use.tool] = 0;
  }
  for (auto& [tool, number] : tools) {
    number = std::ssize(rules.tool_counts);
    rules.tool_counts.push_back(all.tool_counts[tool]);
  }
  for (const auto& [tool, begin, end] : all.tool_holds) {
    if (tools.contains(tool)) rules.tool_holds.push_back({tools[tool], begin, end});
  }
  for (const Job job : jobs) {
    const Rules::Index number = std::ssize(job_sets);
    job_sets.push_back(sets.add(model.eligible(job).runs()));
    rules.releases.push_back(model.release(job));
    rules.deadlines.push_back(model.deadline(job));
    rules.fixed_starts.push_back(model.fixed_start(job));
    rules.job_setups.push_back({number, setups[job].ever});
    rules.job_times.push_back({number, 1});
    for (const Machine machine : model.eligible(job)) {
      rules.times.push_back({number, machine, std::min(model.run_time(job, machine), max_ticks)});
    }
    for (const auto& use : model.tools(job)) rules.tool_uses.push_back({number, tools[use.tool]});
  }
  const auto free_at = model.problem().available_from();
  return {
      Problem(std::vector<Ticks>(jobs.size()), job_sets, sets, {free_at.begin(), free_at.end()}),
      std::move(rules)};
}

Model among_others(const Model& model, std::span<const Job> jobs) {
  Rules rules = model.rules();
  drop_goals(rules);
  rules.optional.assign(model.job_count(), 1);
  for (const Job job : jobs) rules.optional[job] = 0;
  return {model.problem(), std::move(rules)};
}

}  // namespace eligo::search::sequencing::proof
