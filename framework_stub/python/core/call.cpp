#include "framework_stub/python/core/call.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "framework_stub/config/goal_names.hpp"
#include "framework_stub/config/table_kinds.hpp"
#include "framework_stub/config/table_setting.hpp"
#include "framework_stub/pipeline/audit.hpp"
#include "framework_stub/pipeline/pipeline.hpp"
#include "framework_stub/replan/present.hpp"
#include "framework_stub/report/audit_report.hpp"
#include "framework_stub/report/explain/explanation_report.hpp"
#include "framework_stub/report/goal_wording.hpp"
#include "framework_stub/report/result_report.hpp"
#include "framework_stub/report/solvers_report.hpp"

namespace eligo::host::python {

namespace fs = std::filesystem;

namespace {

const std::vector<Format> plan_formats{Format::json, Format::csv, Format::xlsx, Format::html};

/// Throws BadInput if one of the files cannot be written.
Outputs outputs_to(const std::vector<fs::path>& files, const std::vector<fs::path>& inputs,
                   std::span<const Format> offered) {
  Outputs outputs(Format::text, inputs);
  for (const fs::path& file : files) outputs.add(file, offered);
  return outputs;
}

}  // namespace

void Outcome::write(const std::vector<fs::path>& files) const {
  const Outputs checked = outputs_to(files, inputs, formats);
  if (checked.has(Format::xlsx)) require_fit_in_workbook(result->instance.shop);
  checked.write_files(report);
}

/// The config, with the keywords over it.
struct Call::Setup {
  Config config;
  SolverConfig solver;  ///< What the keywords say of it.
  std::vector<std::string> asked_jobs;
  Outcome outcome;  ///< As far as it is known before the work.
};

Call::Call(Command command, const std::string& name, fs::path config, fs::path bundled)
    : command_(command),
      config_(std::move(config)),
      bundled_(std::move(bundled)),
      diagnostics_([this](const std::string& warning) {
        const std::lock_guard lock(mutex_);
        warnings_.push_back(warning);
      }),
      keyword_file_{keywords_, name, diagnostics_} {}

Call::Setup Call::read(std::vector<Format> formats) {
  Setup setup;
  Config& config = setup.config;
  std::optional<std::vector<fs::path>> outputs;
  std::vector<Setting::Key> keys{
      {"outputs", [&](auto& s) { outputs = read_paths(s); }},
      {"plugins",
       [&](auto& s) {
         const std::vector<fs::path> first = read_paths(s);
         config.plugins.insert(config.plugins.begin(), first.begin(), first.end());
       }},
      {"solver", [&](auto& s) { read_solver(s, setup.solver); }},
      {"freeze", [&](auto& s) { config.freeze = read_located(s, "a duration"); }},
      {"now", [&](auto& s) { config.now = read_located(s, "a time"); }},
      {command_ == Command::verify ? "plan" : "from_", table_key(config.plan, plan_table()).read}};
  for (Setting::Key& key : keys_of(setup.solver)) {
    if (key.name != "name") keys.push_back(std::move(key));
  }
  if (command_ == Command::explain) {
    keys.push_back({"job", [&](const Setting& ids) {
                      for (const Setting& id : ids.items())
                        setup.asked_jobs.push_back(id.text("a job's id").value_or(""));
                    }});
  }
  read_config(config, config_, {keyword_file_, "", keywords_.root(), 0}, keys, diagnostics_);
  tables().clear();

  Outcome& outcome = setup.outcome;
  outcome.formats = std::move(formats);
  for (const fs::path& input : config.input_files()) outcome.inputs.push_back(absolute(input));
  // As on the command line, the config's outputs are those of a plan.
  outcome.outputs =
      outputs.value_or(command_ == Command::solve ? config.outputs : std::vector<fs::path>());
  outputs_to(outcome.outputs, outcome.inputs, outcome.formats);
  return setup;
}

Outcome Call::run() {
  switch (command_) {
    case Command::solve: return solve();
    case Command::verify: return verify();
    case Command::explain: return explain();
    default: return solvers();
  }
}

Catalog Call::catalog_of(const Config& config) {
  return {config.plugins, plugin_search_path(bundled_), diagnostics_};
}

Outcome Call::solve() {
  auto [config, solver, no_jobs, outcome] = read(plan_formats);
  Catalog catalog = catalog_of(config);
  const Request request(overridden(config.solver, solver, catalog, diagnostics_), catalog,
                        diagnostics_);
  const Instance& instance = outcome.keep(prepare(config, diagnostics_));
  const Result& result = outcome.keep(make_plan(instance, request, monitor_of(instance)));
  return outcome_of(result, outcome);
}

Outcome Call::verify() {
  auto [config, no_solver, no_jobs, outcome] = read({Format::json, Format::csv});
  Shop& shop = outcome.keep(read_shop(config, diagnostics_));
  const Plan& plan = outcome.keep(read_plan_and_present(config, shop, diagnostics_));
  outcome.report = audit_report(shop, plan, outcome.keep(audit_plan(shop, plan)));
  return outcome;
}

Outcome Call::explain() {
  auto [config, solver, asked_jobs, outcome] = read({Format::json, Format::csv, Format::html});
  Catalog catalog = catalog_of(config);
  solver = overridden(config.solver, solver, catalog, diagnostics_);
  const Instance& instance = outcome.keep(prepare(config, diagnostics_));
  const ExplainedPlan& plan = outcome.keep(
      explain_shop(instance, solver, catalog, diagnostics_, asked_jobs, monitor_of(instance)));
  outcome.report = explanation_report(plan);
  outcome.result = &plan.result;
  return outcome;
}

Outcome Call::solvers() {
  auto [config, no_solver, no_jobs, outcome] = read({Format::json, Format::csv});
  outcome.report = solvers_report(outcome.keep(catalog_of(config).all()));
  return outcome;
}

Outcome outcome_of(const Result& result, Outcome outcome) {
  outcome.result = &result;
  outcome.report = result_report(result, {});
  outcome.formats = plan_formats;
  return outcome;
}

Monitor Call::monitor_of(const Instance& instance) {
  const std::vector<Goal>& goals = instance.reduction.goals;
  const Goal goal = goals.empty() ? Goal::makespan : goals.front();
  const auto in_units = [&instance, goal](Ticks value) {
    return std::stod(goal_number(instance.shop, goal, value_in_shop(instance, goal, value)));
  };
  const auto report = [this, in_units](Ticks value, Ticks lower_bound) {
    const std::lock_guard lock(mutex_);
    if (!progress_) return;
    progress_->value = std::min(progress_->value.value_or(HUGE_VAL), in_units(value));
    progress_->lower_bound = std::max(progress_->lower_bound, in_units(lower_bound));
  };
  const auto attend = [this, goal, in_units](const SolverInfo& solver) {
    const std::lock_guard lock(mutex_);
    if (!progress_) progress_ = {{}, std::string(goal_name(goal)), {}, in_units(0)};
    progress_->solver = solver.name;
    return nullptr;
  };
  return {[this] { return stopped_.load(); }, report, attend};
}

std::optional<Progress> Call::progress() const {
  const std::lock_guard lock(mutex_);
  return progress_;
}

std::vector<std::string> Call::take_warnings() {
  const std::lock_guard lock(mutex_);
  return std::exchange(warnings_, {});
}

}  // namespace eligo::host::python
