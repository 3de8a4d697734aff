#include "plugin/search/sequencing/proof/quick_bounds.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/search/sequencing/proof/knapsack.hpp"
#include "plugin/search/sequencing/proof/queue_bounds.hpp"
#include "plugin/search/sequencing/proof/set_numbers.hpp"

namespace eligo::search::sequencing::proof {

namespace {

Cost own_costs(const Outlook& outlook, Goal goal) {
  const Model& model = outlook.model();
  Cost total = 0;
  std::vector<Item> optional;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (!outlook[job].is_possible()) {
      total += goal == Goal::unplaced ? model.weight(job) : 0;
    } else if (const Cost cost = outlook.least_cost(goal, job, outlook[job].end);
               outlook[job].required) {
      total = std::min(total + cost, most_cost);
    } else if (cost > 0) {
      optional.push_back({reportable(cost), model.weight(job), job});
    }
  }
  sort_densest_first(optional);
  return total + least_loss(optional, outlook.spare_weight());
}

/// The jobs that end last may be left out, as far as the spare weight goes.
Ticks latest_own_end(const Outlook& outlook) {
  const Model& model = outlook.model();
  Ticks end = model.least_makespan();
  std::vector<std::pair<Ticks, std::int64_t>> optional;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (!outlook[job].is_possible()) continue;
    if (outlook[job].required)
      end = std::max(end, outlook[job].end);
    else
      optional.emplace_back(outlook[job].end, model.weight(job));
  }
  std::ranges::sort(optional, std::greater{});
  Wide spare = outlook.spare_weight();
  for (const auto& [own_end, weight] : optional) {
    spare -= weight;
    if (spare < 0) return std::max(end, own_end);
  }
  return end;
}

/// Takes the dearest queues first, or else those that are dearest for each job.
Cost disjoint_queues(const Outlook& outlook, const std::vector<Resource>& resources, Goal goal) {
  std::vector<std::pair<Cost, const std::vector<Job>*>> queues;
  for (const Resource& resource : resources) {
    const Cost cost = queue_cost(outlook, resource, goal);
    if (cost > 0) queues.emplace_back(cost, &resource.jobs());
  }
  Cost best = 0;
  for (const bool for_each_job : {false, true}) {
    std::ranges::stable_sort(queues, std::greater{}, [&](const auto& queue) {
      return static_cast<double>(queue.first) /
             static_cast<double>(for_each_job ? queue.second->size() : 1);
    });
    std::vector<bool> counted(outlook.model().job_count());
    Cost total = 0;
    for (const auto& [cost, jobs] : queues) {
      if (std::ranges::any_of(*jobs, [&](Job job) -> bool { return counted[job]; })) continue;
      for (const Job job : *jobs) counted[job] = true;
      total = std::min(total + cost, most_cost);
    }
    best = std::max(best, total);
  }
  return best;
}

/// How many jobs must leave a home that has too little room for all who share it.
Cost evictions(const Outlook& outlook, Goal goal) {
  const Model& model = outlook.model();
  SetNumbers number;
  std::map<SetId, std::vector<Item>> homes;
  for (Job job = 0; job < model.job_count(); ++job) {
    if (!outlook[job].required || !outlook[job].is_possible()) continue;
    const auto home = outlook.home(goal, job);
    if (!home.empty()) homes[number(home)].push_back({1, outlook[job].work, job});
  }
  Cost total = 0;
  for (auto& [set, items] : homes) {
    if (number.sets()[set].size() >= items.size()) continue;
    Ticks latest = 0;
    for (const Item& item : items) latest = std::max(latest, outlook[item.job].latest);
    sort_densest_first(items);
    total += least_loss(items, Resource(model, number.sets()[set], {}).room(latest));
  }
  return total;
}

}  // namespace

std::vector<Job> quick_conflict(const Outlook& outlook, const std::vector<Resource>& resources) {
  for (Job job = 0; job < outlook.model().job_count(); ++job) {
    if (outlook[job].required && !outlook[job].is_possible()) return {job};
  }
  std::vector<Job> smallest;
  for (const Resource& resource : resources) {
    auto jobs = overload(outlook, resource);
    if (!jobs.empty() && (smallest.empty() || jobs.size() < smallest.size()))
      smallest = std::move(jobs);
  }
  std::ranges::sort(smallest);
  return smallest;
}

Cost quick_bound(const Outlook& outlook, const std::vector<Resource>& resources, Goal goal) {
  const Model& model = outlook.model();
  Cost bound = goal == Goal::makespan ? latest_own_end(outlook) : own_costs(outlook, goal);
  if (goal == Goal::makespan) {
    // The resources count each job at its best speed; the load bound weighs the machines by theirs.
    if (!model.rules().speeds.empty() &&
        std::ranges::all_of(indices(model.job_count()),
                            [&](Job job) { return outlook[job].required; })) {
      bound = std::max<Cost>(bound, std::min(load_bound(model).value, max_ticks));
    }
    for (const Resource& resource : resources) {
      bound = std::max<Cost>(bound, queue_end(outlook, resource));
    }
  } else if (goal == Goal::setup_time) {
    bound += entry_setups(outlook, indices(model.job_count()), indices(model.machine_count()));
  } else if (goal == Goal::preference || goal == Goal::moves) {
    bound += evictions(outlook, goal);
  } else {
    bound += disjoint_queues(outlook, resources, goal);
  }
  return outlook.round_up(goal, bound);
}

}  // namespace eligo::search::sequencing::proof
