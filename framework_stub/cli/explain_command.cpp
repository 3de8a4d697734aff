#include <optional>

#include <fmt/core.h>

#include "framework_stub/cli/commands.hpp"
#include "framework_stub/cli/interrupt.hpp"
#include "framework_stub/cli/setup.hpp"
#include "framework_stub/cli/terminal_monitor.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/report/explain/explanation_report.hpp"
#include "framework_stub/report/html/html_report.hpp"

namespace eligo::host {

namespace {

/// Without a time limit, a budget of work ends the search well before this on ordinary sizes.
constexpr double default_advice_seconds = 10;
constexpr double share_for_the_schedule = 0.3;
constexpr double share_before_writing = 0.95;

/// The default solver takes whatever eligibility a change leads to, which the user's may not.
Adviser default_adviser(Catalog& catalog, const SolverConfig& config, const Timings& timings) {
  const LoadedSolver& solver = catalog.find({default_solver});
  const auto solve = [&solver, seed = config.seed.value_or(0)](
                         const Problem& problem, double effort, const Deadline& deadline) {
    Options options{.seed = seed, .should_stop = [&] { return deadline.passed(); }};
    if (declared_parameter(solver.info, "effort") != nullptr) {
      options.parameters["effort"] = fmt::format("{:.6f}", effort);
    }
    return solve_verified(problem, solver, options);
  };
  // A re-solve repeats these stages, and the solver's first schedule costs a few times as much.
  const double least_seconds = 5 * (timings.eligibility + timings.order + timings.bound);
  return {solver.info.name, solve, config.time_limit, least_seconds};
}

}  // namespace

ExitCode explain_command(const Arguments& arguments, Diagnostics& diagnostics) {
  Config config = load_shop_config(arguments, diagnostics);
  const std::optional<double> limit = config.solver.time_limit;
  const Deadline whole_command(share_before_writing * limit.value_or(0), interrupted);
  const Outputs outputs =
      open_outputs(arguments, config, {Format::json, Format::csv, Format::html});
  Catalog catalog = load_catalog(config, diagnostics);

  // Reading comes first, since the solver gets a share of the time that is then left.
  const Instance instance = prepare(config, diagnostics);
  require_plain(instance, "`eligo explain`");
  const Adviser adviser = default_adviser(catalog, config.solver, instance.timings);
  if (limit) config.solver.time_limit = share_for_the_schedule * whole_command.seconds_left();
  const Request request = load_request(arguments, config, catalog, diagnostics);

  const Result result = make_plan(instance, request, terminal_monitor(instance));
  Explanation explanation = explain(result);
  add_advice(explanation, adviser,
             limit ? whole_command : Deadline(default_advice_seconds, interrupted));
  Report report = explanation_report(result, explanation);
  report.html = [&](Sink& sink) { sink.write(html_report(result, explanation)); };
  outputs.publish(report);
  return ExitCode::done;
}

}  // namespace eligo::host
