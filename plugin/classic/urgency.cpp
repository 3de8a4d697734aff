#include "plugin/classic/urgency.hpp"

#include <cmath>
#include <numeric>

namespace eligo {

namespace {

Ticks quickest_run(const Model& model, Job job) {
  const bool varies = !model.rules().speeds.empty() || !model.rules().job_times.empty();
  int tries = varies ? 32 : 1;
  Ticks least = never;
  for (const Machine machine : model.eligible(job)) {
    least = std::min(least, model.run_time(job, machine));
    if (--tries == 0) break;
  }
  return least;
}

double log_of_share(std::int64_t part, double mean) {
  return std::log(std::max(static_cast<double>(part) / mean, 1e-9));
}

}  // namespace

Urgency::Urgency(const Model& model, Goal goal)
    : model_(model), terms_(model.job_count()), tool_loads_(model.rules().tool_counts.size()) {
  if (terms_.empty()) return;
  measure_shop();
  const double jobs_each = static_cast<double>(model.job_count()) / model.machine_count();
  look_ahead_ = mean_run_ * std::max(1.0, std::log(jobs_each) / 2);
  thrift_ = std::sqrt(mean_run_ * std::max(static_cast<double>(mean_setup_), mean_run_ / 8)) / 2;
  if (goal == Goal::setup_time) thrift_ /= 100;
  // A deadline that all jobs share makes none of them urgent.
  const auto& deadlines = model.rules().deadlines;
  const Ticks horizon = deadlines.empty() ? never : std::ranges::max(deadlines);
  for (Job job = 0; job < model.job_count(); ++job) weigh(job, goal, horizon);
}

Rules::Index Urgency::scarcest_tool(Job job) const {
  return std::ranges::max(model_.tools(job), {},
                          [&](const Rules::ToolUse& use) { return tool_loads_[use.tool]; })
      .tool;
}

void Urgency::measure_shop() {
  const Job jobs = model_.job_count();
  double runs = 0;
  double weights = 0;
  double setups = 0;
  Ticks grain = 0;  // Rounding to it keeps the plan the same in any unit of time.
  for (Job job = 0; job < jobs; ++job) {
    terms_[job].run_time = quickest_run(model_, job);
    const auto run = static_cast<double>(terms_[job].run_time);
    runs += run;
    weights += static_cast<double>(model_.weight(job));
    const Family other = model_.family((job + jobs / 2) % jobs);
    const Ticks setup = model_.setup_time(job, *model_.eligible(job).begin(), other);
    setups += static_cast<double>(setup);
    if (grain != 1) grain = std::gcd(grain, std::gcd(setup, terms_[job].run_time));
    for (const auto& use : model_.tools(job)) {
      const auto copies = std::max<std::int64_t>(model_.rules().tool_counts[use.tool], 1);
      tool_loads_[use.tool] += run / static_cast<double>(copies);
    }
  }
  if (runs > 0) mean_run_ = runs / jobs;
  if (weights > 0) mean_weight_ = weights / jobs;
  mean_setup_ = grain == 0 ? 0 : static_cast<Ticks>(setups / jobs) / grain * grain;
  machine_load_ = mean_run_ * jobs / model_.machine_count();
}

void Urgency::weigh(Job job, Goal goal, Ticks horizon) {
  Terms& terms = terms_[job];
  const double length = log_of_share(terms.run_time, mean_run_);
  terms.worth = log_of_share(model_.weight(job), mean_weight_) - length;
  Ticks limit = never;
  if (goal == Goal::tardiness || goal == Goal::late_jobs) {
    limit = model_.due(job);
    if (limit == never) terms.worth = worthless;
    terms.expires = goal == Goal::late_jobs && limit != never;
  } else if (goal == Goal::makespan || goal == Goal::setup_time) {
    // What is hard to fit in at the end goes first: long jobs, few machines, busy tools.
    terms.worth = length / 2 - std::log(model_.eligible(job).size());
    if (!model_.tools(job).empty()) {
      terms.worth += 4 * std::min(tool_loads_[scarcest_tool(job)] / machine_load_, 4.0);
    }
  }
  if (const Ticks deadline = model_.deadline(job); deadline < std::min(limit, horizon)) {
    limit = deadline;
    terms.worth = std::max(terms.worth, 0.0) + 4;
    terms.expires = false;
  }
  if (limit != never) terms.last_start = limit - terms.run_time - mean_setup_;
}

}  // namespace eligo
