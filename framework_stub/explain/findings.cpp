#include "framework_stub/explain/findings.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/plugins/parameters.hpp"

namespace eligo::host {
namespace {

/// Without a time limit, a budget of work ends the advice well before this on ordinary sizes.
constexpr double default_advice_seconds = 10;
constexpr double share_for_the_schedule = 0.3;
constexpr double share_before_writing = 0.95;
constexpr double runs_for_a_trial = 2;

std::vector<Job> find_jobs(const Shop& shop, std::span<const std::string> ids) {
  if (ids.empty()) return {};
  const StringIndex index(shop.jobs.ids);
  std::vector<Job> jobs;
  for (const std::string& id : ids) {
    const auto job = index.find(trim(id));
    if (!job) throw BadInput("the shop has no job " + quote(id) + did_you_mean(id, shop.jobs.ids));
    jobs.push_back(*job);
  }
  return jobs;
}

void set_effort(Options& options, const LoadedSolver& solver, double effort) {
  if (declared_parameter(solver.info, "effort") == nullptr) return;
  options.parameters["effort"] = fmt::format("{:.6f}", effort);
}

double stages_before_solving(const Timings& time) {
  return time.eligibility + time.order + time.bound;
}

Adviser adviser_for(const Result& result, const LoadedSolver& solver, const SolverConfig& config,
                    const Monitor& monitor) {
  auto solve = [&, solves = std::size_t{0}](const Problem& problem, double effort,
                                            const Deadline& deadline) mutable {
    monitor.trying(++solves, 0);
    Options options{.seed = config.seed.value_or(0),
                    .should_stop = [&] { return deadline.passed(); }};
    set_effort(options, solver, effort);
    return solve_verified(problem, solver, options);
  };
  // A re-solve repeats these stages, and the solver's first schedule costs a few times as much.
  return {solver.info.name, solve, config.time_limit, 5 * stages_before_solving(result.timings)};
}

RemedyTrial trial_for(const ExplainedPlan& plan, const LoadedSolver& solver,
                      const SolverConfig& config, const Monitor& monitor,
                      const Deadline& deadline) {
  const std::vector<Remedy> remedies = suggest_remedies(*plan.review);
  const Timings& time = plan.result.timings;
  const double overhead = stages_before_solving(time) + time.dispatch + time.verify;
  const double seconds = 0.9 * deadline.seconds_left();
  const auto given = config.params.find("effort");
  const bool same_effort = given != config.params.end() && plan.result.solver == solver.info.name;
  const double effort = same_effort ? Options{{{"effort", given->second.value}}}.real("effort") : 1;

  const auto solve = [&](Shop shop, const Schedule& from, const Attempt& attempt) {
    monitor.trying(attempt.number, attempt.planned);
    Method method = plain_method(solver, config);
    method.options.seed += 1 + attempt.seed;
    if (config.time_limit)
      method.options.time_limit = std::max(0.0, attempt.share * seconds - overhead);
    set_effort(method.options, solver, attempt.share * runs_for_a_trial * effort);
    return solve_shop(std::move(shop), method, &from, {[&] { return deadline.passed(); }});
  };
  RemedyTrial trial =
      try_remedies(plan.result.instance.shop, plan.result, remedies, solve, deadline);
  trial.solver = solver.info.name;
  return trial;
}

}  // namespace

Findings examine(const Result& result, std::span<const Job> asked) {
  const Instance& instance = result.instance;
  Findings findings;
  if (instance.is_plain()) findings.plain = explain(result);
  if (instance.shop.version > 1 || !asked.empty()) findings.review = review(result, asked);
  return findings;
}

ExplainedPlan explain_shop(const Instance& instance, SolverConfig config, Catalog& catalog,
                           Diagnostics& diagnostics, std::span<const std::string> job_ids,
                           const Monitor& monitor) {
  const double spent = instance.timings.read + stages_before_solving(instance.timings);
  const Deadline whole(share_before_writing * config.time_limit.value_or(0) - spent,
                       monitor.should_stop);
  const std::vector<Job> asked = find_jobs(instance.shop, job_ids);
  // The default solver takes whatever shop a change leads to, which the user's may not.
  const LoadedSolver& solver = catalog.find({default_solver});

  SolverConfig first = config;
  if (config.time_limit) first.time_limit = share_for_the_schedule * whole.seconds_left();
  Result result = make_plan(instance, Request(first, catalog, diagnostics), monitor);
  ExplainedPlan plan{examine(result, asked), std::move(result)};

  const std::shared_ptr<void> attendant = monitor.attend(solver.info);
  const auto deadline = [&](double seconds) {
    return config.time_limit ? whole : Deadline(seconds, monitor.should_stop);
  };
  if (plan.plain) {
    add_advice(*plan.plain, adviser_for(plan.result, solver, config, monitor),
               deadline(default_advice_seconds));
  } else {
    const double run_seconds = spent + plan.result.timings.solve;
    plan.trial = trial_for(plan, solver, config, monitor,
                           deadline(default_advice_seconds + 2 * runs_for_a_trial * run_seconds));
  }
  return plan;
}

}  // namespace eligo::host
