#include "framework_stub/cli/commands.hpp"
#include "framework_stub/cli/setup.hpp"
#include "framework_stub/cli/terminal_monitor.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/report/explain/explanation_report.hpp"

namespace eligo::host {

ExitCode explain_command(const Arguments& arguments, Diagnostics& diagnostics) {
  const Config config = load_shop_config(arguments, diagnostics);
  const Outputs outputs =
      open_outputs(arguments, config, {Format::json, Format::csv, Format::html});
  Catalog catalog = load_catalog(config, diagnostics);
  const SolverConfig solver = load_solver(arguments, config, catalog, diagnostics);

  const Instance instance = prepare(config, diagnostics);
  const ExplainedPlan plan = explain_shop(instance, solver, catalog, diagnostics,
                                          arguments.asked_jobs, terminal_monitor(instance));
  outputs.publish(explanation_report(plan));
  return ExitCode::done;
}

}  // namespace eligo::host
