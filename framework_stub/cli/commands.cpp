#include "framework_stub/cli/commands.hpp"

#include <utility>

#include "framework_stub/cli/setup.hpp"
#include "framework_stub/cli/terminal_monitor.hpp"
#include "framework_stub/pipeline/audit.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/replan/present.hpp"
#include "framework_stub/report/audit_report.hpp"
#include "framework_stub/report/check_report.hpp"
#include "framework_stub/report/result_report.hpp"
#include "framework_stub/report/solvers_report.hpp"

namespace eligo::host {

ExitCode run_command(const Arguments& arguments, Diagnostics& diagnostics) {
  const Config config = load_shop_config(arguments, diagnostics);
  const Outputs outputs = open_outputs(
      arguments, config, {Format::json, Format::csv, Format::xlsx, Format::html}, config.outputs);
  Catalog catalog = load_catalog(config, diagnostics);
  const Request request = load_request(arguments, config, catalog, diagnostics);

  const Instance instance = prepare(config, diagnostics);
  if (outputs.has(Format::xlsx)) require_fit_in_workbook(instance.shop);
  const Result result = make_plan(instance, request, terminal_monitor(instance));
  outputs.publish(result_report(result, outputs.files()));
  return ExitCode::done;
}

ExitCode check_command(const Arguments& given, Diagnostics& diagnostics) {
  Arguments arguments = given;
  if (arguments.dot == "-" || arguments.dot == "/dev/stdout") {
    arguments.dot.clear();
    arguments.format = Format::dot;
  }
  const Config config = load_shop_config(arguments, diagnostics);
  Outputs outputs = open_outputs(arguments, config, {Format::json, Format::csv, Format::dot});
  if (!arguments.dot.empty()) outputs.add(arguments.dot, Format::dot);
  std::optional<Catalog> catalog;
  const auto solvers = [&]() -> Catalog& {
    return catalog ? *catalog : catalog.emplace(config.plugins, plugin_search_path(), diagnostics);
  };
  if (config.solver.name || config.solver.fallback || !config.solver.params.empty()) {
    load_request(arguments, config, solvers(), diagnostics);  // for its errors
  }

  const Instance instance = prepare(config, diagnostics);
  outputs.publish(check_report(instance, instance.shop.version == 1
                                             ? std::vector<std::string>()
                                             : able_solvers(instance, solvers())));
  return ExitCode::done;
}

ExitCode verify_command(const Arguments& given, Diagnostics& diagnostics) {
  Arguments arguments = given;
  if (arguments.plan.empty() && !arguments.jobs.empty() && !arguments.machines.empty()) {
    std::swap(arguments.plan, arguments.config);  // CONFIG was left out
  }
  if (arguments.plan.empty()) throw BadInput("name a schedule: `eligo verify CONFIG SCHEDULE`");
  const Config config = load_shop_config(arguments, diagnostics);
  const Outputs outputs = open_outputs(arguments, config, {Format::json, Format::csv});

  Shop shop = read_shop(config, diagnostics);
  if (!arguments.replaced.empty()) {
    audit_against(arguments.replaced, config, shop, diagnostics);
  } else if (config.freeze) {
    diagnostics.fail(config.freeze->where, "name the plan that was frozen, with --from SCHEDULE");
  }
  const Plan plan = read_plan_and_present(config, shop, diagnostics);
  const Audit audit = audit_plan(shop, plan);
  outputs.publish(audit_report(shop, plan, audit));
  return audit.violations.empty() ? ExitCode::done : ExitCode::violations;
}

ExitCode solvers_command(const Arguments& arguments, Diagnostics& diagnostics) {
  const Config config = load_config(arguments, diagnostics);
  const Outputs outputs = open_outputs(arguments, config, {Format::json, Format::csv});
  Catalog catalog = load_catalog(config, diagnostics);
  if (catalog.all().empty()) throw PluginError("no solver was found; see ELIGO_PLUGIN_PATH");
  outputs.publish(solvers_report(catalog.all()));
  return ExitCode::done;
}

}  // namespace eligo::host
