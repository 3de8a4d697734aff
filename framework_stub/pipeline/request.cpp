#include "framework_stub/pipeline/request.hpp"

#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/plugins/parameters.hpp"

namespace eligo::host {

namespace {

std::string cannot_take(const Method& method, const Unsuitable& refusal) {
  return fmt::format("solver {} cannot take this input: {}", quote(method.solver.info.name),
                     printable(refusal.what()));
}

}  // namespace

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

Request::Outcome Request::solve(const Instance& instance,
                                const std::optional<Assignment>& start) const {
  Refusal refusal{first_.solver.info.name, {}};
  std::string message;
  try {
    return {host::solve(instance, start, first_), std::nullopt};
  } catch (const Unsuitable& error) {
    refusal.reason = error.what();
    message = cannot_take(first_, error);
  }
  if (!fallback_) throw CannotSchedule(message + advice(instance));
  diagnostics_.warn({}, message + "; falling back on " + quote(fallback_->solver.info.name));
  try {
    return {host::solve(instance, start, *fallback_), refusal};
  } catch (const Unsuitable& error) {
    throw CannotSchedule(cannot_take(*fallback_, error) + advice(instance));
  }
}

std::string Request::advice(const Instance& instance) const {
  std::string text;
  if (first_.solver.info.needs_consecutive && !instance.consecutive()) {
    text = "\n" + describe_obstruction(instance, find_obstruction(instance.problem()));
  }
  std::vector<std::string> others;
  for (const LoadedSolver& other : catalog_.all()) {
    const std::string& name = other.info.name;
    const bool tried =
        name == first_.solver.info.name || (fallback_ && name == fallback_->solver.info.name);
    if (!tried && (instance.consecutive() || !other.info.needs_consecutive)) {
      others.push_back(printable(name));
    }
  }
  if (others.empty()) return text;
  return fmt::format(
      "{}\n  Solvers that can take this eligibility: {}. Name one with --solver or "
      "`fallback:`.",
      text, list_of(others));
}

}  // namespace eligo::host
