#include "plugin/search/sequencing/proof/twins.hpp"

#include <cstdint>
#include <map>
#include <utility>

#include "plugin/eligibility/goals.hpp"

namespace eligo::search::sequencing::proof {

std::vector<Machine> first_twins(const Model& model) {
  using Traits = std::vector<std::int64_t>;
  std::vector<Traits> traits;
  for (Machine m = 0; m < model.machine_count(); ++m) {
    traits.push_back({&model.calendar(m) - &model.calendar(0),
                      static_cast<std::int64_t>(model.breaks(m)), model.available_until(m)});
  }
  for (Job job = 0; job < model.job_count(); ++job) {
    for (const Machine m : model.eligible(job)) {
      traits[m].insert(traits[m].end(), {job, model.run_time(job, m)});
      for (const Goal goal : model.goals()) {
        if (goal != Goal::preference && goal != Goal::moves) continue;
        traits[m].push_back(static_cast<std::int64_t>(job_cost(model, goal, job, m, 0, 0)));
      }
    }
  }
  for (const auto& [from, to, m, setup] : model.rules().changeovers) {
    if (m != Rules::none) traits[m].insert(traits[m].end(), {Rules::none, from, to, setup});
  }
  std::map<Traits, Machine> firsts;
  std::vector<Machine> twins(model.machine_count());
  for (Machine m = 0; m < model.machine_count(); ++m) {
    twins[m] = firsts.emplace(std::move(traits[m]), m).first->second;
  }
  return twins;
}

}  // namespace eligo::search::sequencing::proof
