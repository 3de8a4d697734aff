#include "plugin/search/sequencing/proof/relaxation.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "plugin/search/sequencing/proof/twins.hpp"

namespace eligo::search::sequencing::proof {

std::vector<Bank> banks_of(const Outlook& outlook) {
  const Model& model = outlook.model();
  const auto twins = first_twins(model);
  std::vector<std::vector<Job>> jobs(model.machine_count());
  for (Job job = 0; job < model.job_count(); ++job) {
    if (!outlook[job].is_possible()) continue;
    for (const Machine machine : outlook.machines(job)) jobs[machine].push_back(job);
  }
  std::vector<Bank> banks;
  std::map<std::tuple<Machine, Ticks, Family>, std::size_t> places;
  for (Machine m = 0; m < model.machine_count(); ++m) {
    if (jobs[m].empty()) continue;
    const auto [place, is_new] = places.try_emplace(
        {twins[m], model.available_from(m), model.first_family(m)}, banks.size());
    if (is_new) banks.push_back({m, 0, std::move(jobs[m])});
    ++banks[place->second].count;
  }
  return banks;
}

Relaxation::Relaxation(const Outlook& outlook, const Grid& grid, std::span<const Bank> banks)
    : outlook_(outlook), grid_(grid), ceilings_(outlook.model().job_count(), 4 * Grid::full_price) {
  const Model& model = outlook.model();
  const auto allow = [&](Job job, Cost cost) {
    ceilings_[job] = std::min(ceilings_[job], grid.price(cost));
  };
  for (const Bank& bank : banks) {
    std::vector<Job> jobs;
    for (const Job job : bank.jobs) {
      if (outlook[job].setup.ever + model.run_time(job, bank.machine) >= grid.step)
        jobs.push_back(job);
      else
        allow(job, outlook.least_cost(grid_.goal, job, outlook[job].end));
    }
    paths_.emplace_back(outlook, grid, bank.machine, jobs, jobs.size() == bank.jobs.size());
    counts_.push_back(bank.count);
  }
  for (Job job = 0; job < model.job_count(); ++job) {
    const Prospect& prospect = outlook[job];
    if (grid_.goal == Goal::unplaced && !prospect.required) allow(job, model.weight(job));
    if (grid_.goal != Goal::unplaced && !prospect.is_possible()) allow(job, 0);
    if (grid_.goal != Goal::makespan && prospect.is_possible() && prospect.latest > grid.horizon) {
      allow(job, outlook.least_cost(grid_.goal, job, std::max(prospect.end, grid.horizon + 1)));
    }
  }
}

bool Relaxation::solve(std::span<const Terms> terms, bool is_exact, Meter& meter) {
  for (; solved_ < paths_.size(); ++solved_) {
    if (!paths_[solved_].build(meter) || !paths_[solved_].solve(terms, is_exact, meter))
      return false;
  }
  solved_ = 0;
  return true;
}

Price Relaxation::value(std::span<const Terms> terms, Ticks time,
                        std::vector<double>& slopes) const {
  slopes.assign(terms.size(), 1);
  Price sum = 0;
  std::vector<Item> optional;
  for (Job job = 0; job < terms.size(); ++job) {
    const Price price = terms[job].price;
    if (grid_.goal == Goal::unplaced || outlook_[job].required || !outlook_[job].is_possible() ||
        price <= 0)
      sum += price;
    else
      optional.push_back({price, outlook_.model().weight(job), job});
  }
  // Where `unplaced` is an earlier goal, the jobs that are dearest for their weight are left out.
  sort_densest_first(optional);
  sum += static_cast<Price>(least_loss(optional, outlook_.spare_weight()));
  Wide spare = outlook_.spare_weight();
  for (const Item& item : optional) {
    if (item.size <= spare)
      slopes[item.job] = 0;
    else
      slopes[item.job] -= static_cast<double>(spare) / static_cast<double>(item.size);
    spare = std::max<Wide>(spare - item.size, 0);
  }
  for (std::size_t i = 0; i < paths_.size(); ++i) {
    sum += counts_[i] * paths_[i].least(time);
    paths_[i].for_each_job(time,
                           [&](Job job, Ticks) { slopes[job] -= static_cast<double>(counts_[i]); });
  }
  return sum;
}

}  // namespace eligo::search::sequencing::proof
