#include <algorithm>
#include <vector>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/cli/commands.hpp"
#include "framework_stub/cli/setup.hpp"
#include "framework_stub/cli/terminal_monitor.hpp"
#include "framework_stub/pipeline/comparison.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/report/comparison_report.hpp"

namespace eligo::host {

namespace {

/// An exact solver would otherwise keep the table waiting for hours.
constexpr double default_seconds_each = 5;

/// The config's parameters go to the config's solver, and each --param to those that declare it.
GivenParameters parameters_for(const SolverInfo& solver, const Arguments& arguments,
                               const SolverConfig& config) {
  GivenParameters parameters;
  if (solver.name == (config.name ? config.name->value : default_solver))
    parameters = config.params;
  for (const auto& [name, value] : arguments.parameters) {
    if (declared_parameter(solver, name) != nullptr) parameters[name] = value;
  }
  return parameters;
}

std::vector<Method> methods_to_compare(const Arguments& arguments, SolverConfig config,
                                       Catalog& catalog, Diagnostics& diagnostics) {
  config.time_limit = config.time_limit.value_or(default_seconds_each);
  std::vector<Method> methods;
  methods.reserve(arguments.solvers.size());
  for (const std::string& name : arguments.solvers) {
    methods.push_back(plain_method(catalog.find({name, {.file = "--solver"}}), config));
  }
  if (methods.empty()) {
    for (const LoadedSolver& solver : catalog.all())
      methods.push_back(plain_method(solver, config));
  }
  for (auto& [solver, options] : methods) {
    options.parameters = checked_parameters(
        solver.info, parameters_for(solver.info, arguments, config), diagnostics);
  }
  for (const auto& given : arguments.parameters) {
    const auto takes = [&](const Method& one) {
      return one.options.parameters.contains(given.first);
    };
    if (std::ranges::none_of(methods, takes)) {
      diagnostics.fail(given.second.where,
                       "none of the solvers has a parameter " + quote(given.first));
    }
  }
  return methods;
}

}  // namespace

ExitCode compare_command(const Arguments& arguments, Diagnostics& diagnostics) {
  const Config config = load_shop_config(arguments, diagnostics);
  const Outputs outputs = open_outputs(arguments, config, {Format::json, Format::csv});
  Catalog catalog = load_catalog(config, diagnostics);
  const auto methods = methods_to_compare(arguments, config.solver, catalog, diagnostics);

  const Instance instance = prepare(config, diagnostics);
  const Trials all = compare_solvers(instance, methods, terminal_monitor(instance));
  outputs.publish(comparison_report(instance, all));

  const auto failed = std::ranges::find(all.trials, Trial::Outcome::failed, &Trial::outcome);
  if (failed != all.trials.end()) throw PluginError(failed->reason);
  if (std::ranges::none_of(all.trials, &Trial::solved)) {
    for (const auto outcome : {Trial::Outcome::infeasible, Trial::Outcome::no_plan}) {
      const auto tried = std::ranges::find(all.trials, outcome, &Trial::outcome);
      if (tried != all.trials.end()) throw CannotSchedule(tried->reason);
    }
    throw CannotSchedule("none of these solvers can take this input");
  }
  return ExitCode::done;
}

}  // namespace eligo::host
