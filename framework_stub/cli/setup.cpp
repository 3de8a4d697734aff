#include "framework_stub/cli/setup.hpp"

#include <utility>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"

namespace eligo::host {

Config load_config(const Arguments& arguments, Diagnostics& diagnostics) {
  Config config = arguments.config.empty() ? Config() : read_config(arguments.config, diagnostics);
  if (!arguments.jobs.empty()) config.jobs.use_file(arguments.jobs);
  if (!arguments.machines.empty()) {
    config.machines.use_file(arguments.machines);
    config.machines.count_machines(arguments.machines.string(), {"--machines"});
  }
  if (!arguments.plan.empty()) config.plan.use_file(arguments.plan);
  if (arguments.now) config.now = {*arguments.now, {"--now"}};
  if (arguments.freeze) config.freeze = {*arguments.freeze, {"--freeze"}};
  config.settings = arguments.settings.or_else(config.settings);
  for (const auto table : Config::tables)
    (config.*table).settings = arguments.settings.or_else((config.*table).settings);
  if (!arguments.goals.empty()) {
    config.version = 2;
    config.goals = arguments.goals;
  }
  config.plugins.insert(config.plugins.begin(), arguments.plugins.begin(), arguments.plugins.end());
  if (arguments.time_limit) config.solver.time_limit = arguments.time_limit;
  if (arguments.threads) config.solver.threads = arguments.threads;
  if (arguments.seed) config.solver.seed = arguments.seed;
  return config;
}

Config load_shop_config(const Arguments& arguments, Diagnostics& diagnostics) {
  if (arguments.config.empty() && (arguments.jobs.empty() || arguments.machines.empty())) {
    throw BadInput("name a CONFIG, or both --jobs FILE and --machines FILE");
  }
  return load_config(arguments, diagnostics);
}

Catalog load_catalog(const Config& config, Diagnostics& diagnostics) {
  return {config.plugins, plugin_search_path(), diagnostics};
}

SolverConfig load_solver(const Arguments& arguments, const Config& config, Catalog& catalog,
                         Diagnostics& diagnostics) {
  if (arguments.solvers.size() > 1) throw BadInput("name one solver, or use `eligo compare`");
  SolverConfig flags;
  if (!arguments.solvers.empty()) flags.name = {arguments.solvers[0], {.file = "--solver"}};
  flags.params = arguments.parameters;
  return overridden(config.solver, flags, catalog, diagnostics);
}

Request load_request(const Arguments& arguments, const Config& config, Catalog& catalog,
                     Diagnostics& diagnostics) {
  return {load_solver(arguments, config, catalog, diagnostics), catalog, diagnostics};
}

Outputs open_outputs(const Arguments& arguments, const Config& config,
                     std::initializer_list<Format> offered,
                     std::span<const std::filesystem::path> otherwise) {
  std::vector<std::filesystem::path> inputs = config.input_files();
  inputs.push_back(arguments.replaced);
  Outputs outputs(arguments.format, std::move(inputs));
  for (const auto& file : arguments.outputs.empty() ? otherwise : arguments.outputs) {
    outputs.add(file, offered);
  }
  return outputs;
}

}  // namespace eligo::host
