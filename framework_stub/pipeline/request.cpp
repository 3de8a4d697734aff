#include "framework_stub/pipeline/request.hpp"

#include <algorithm>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/pipeline/rule_names.hpp"
#include "framework_stub/plugins/parameters.hpp"

namespace eligo::host {

namespace {

std::string cannot_take(const Instance& instance, const Method& method, const Unsuitable& refusal) {
  if (!rules_lacking(method.solver.info, instance).empty()) return printable(refusal.what());
  return fmt::format("solver {} cannot take this input: {}", quote(method.solver.info.name),
                     printable(refusal.what()));
}

/// The config's parameters were meant for the config's solver, so trying another is no error.
void drop_foreign_parameters(GivenParameters& parameters, const SolverInfo& solver,
                             Diagnostics& diagnostics) {
  std::erase_if(parameters, [&](const auto& given) {
    if (declared_parameter(solver, given.first) != nullptr) return false;
    diagnostics.warn(given.second.where,
                     fmt::format("solver {} has no parameter {}; it is left out",
                                 quote(solver.name), quote(given.first)));
    return true;
  });
}

}  // namespace

SolverConfig overridden(SolverConfig config, const SolverConfig& over, Catalog& catalog,
                        Diagnostics& diagnostics) {
  if (over.name && !(config.name && config.name->value == over.name->value)) {
    config.name = over.name;
    drop_foreign_parameters(config.params, catalog.find(*config.name).info, diagnostics);
  }
  for (const auto& [name, value] : over.params) config.params[name] = value;
  if (over.fallback) config.fallback = over.fallback;
  if (over.time_limit) config.time_limit = over.time_limit;
  if (over.threads) config.threads = over.threads;
  if (over.seed) config.seed = over.seed;
  return config;
}

Method plain_method(const LoadedSolver& solver, const SolverConfig& config) {
  return {solver,
          {.time_limit = config.time_limit,
           .seed = config.seed.value_or(0),
           .threads = config.threads.value_or(1)}};
}

Request::Request(const SolverConfig& config, Catalog& catalog, Diagnostics& diagnostics)
    : catalog_(catalog),
      diagnostics_(diagnostics),
      first_(plain_method(catalog.find(config.name.value_or(Located<std::string>{default_solver})),
                          config)) {
  first_.options.parameters = checked_parameters(first_.solver.info, config.params, diagnostics);
  if (config.fallback) fallback_ = plain_method(catalog.find(*config.fallback), config);
}

std::vector<std::string> able_solvers(const Instance& instance, Catalog& catalog) {
  std::vector<std::string> names;
  for (const LoadedSolver& solver : catalog.all()) {
    if (!can_take(solver.info, instance)) continue;
    const bool first = solver.info.name == default_solver && instance.shop.version > 1;
    names.insert(first ? names.begin() : names.end(), solver.info.name);
  }
  return names;
}

Result Request::serve(const Instance& instance,
                      const std::function<Solved(const Method&)>& solve) const {
  Refusal refusal{first_.solver.info.name, {}};
  std::string message;
  try {
    return {solve(first_), instance, first_.solver.info.name};
  } catch (const Unsuitable& error) {
    refusal.reason = error.what();
    message = cannot_take(instance, first_, error);
  }
  if (!fallback_) throw CannotSchedule(message + advice(instance, first_));
  diagnostics_.warn({}, message + "; falling back on " + quote(fallback_->solver.info.name));
  try {
    return {solve(*fallback_), instance, fallback_->solver.info.name, refusal};
  } catch (const Unsuitable& error) {
    throw CannotSchedule(cannot_take(instance, *fallback_, error) + advice(instance, *fallback_));
  }
}

std::string Request::advice(const Instance& instance, const Method& last) const {
  std::vector<std::string> others = able_solvers(instance, catalog_);
  std::erase(others, first_.solver.info.name);
  std::erase(others, last.solver.info.name);
  for (std::string& name : others) name = printable(name);
  if (!rules_lacking(last.solver.info, instance).empty()) {
    if (others.empty()) return "; no other solver was found that does";
    return fmt::format("; {} {}\n  Name one with --solver or `fallback:`.",
                       joined_with(others, "and"), others.size() == 1 ? "does" : "do");
  }
  std::string text;
  if (first_.solver.info.needs_consecutive && !instance.consecutive()) {
    text = "\n" + describe_obstruction(instance, find_obstruction(instance.problem()));
  }
  if (others.empty()) return text;
  return fmt::format(
      "{}\n  Solvers that can take this eligibility: {}. Name one with --solver or "
      "`fallback:`.",
      text, list_of(others));
}

}  // namespace eligo::host
