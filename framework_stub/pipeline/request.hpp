#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/pipeline/instance.hpp"
#include "framework_stub/pipeline/result.hpp"
#include "framework_stub/pipeline/solve.hpp"
#include "framework_stub/plugins/catalog.hpp"

namespace eligo::host {

inline constexpr const char* default_solver = "auto";

/// The config's solver, with what flags or keywords say in its place.
SolverConfig overridden(SolverConfig config, const SolverConfig& over, Catalog& catalog,
                        Diagnostics& diagnostics);

/// The solver with the config's time limit, seed and threads, and no parameters.
Method plain_method(const LoadedSolver& solver, const SolverConfig& config);

/// The names of those that can take the instance, with the default first.
std::vector<std::string> able_solvers(const Instance& instance, Catalog& catalog);

/// The solver that the user asked for, and the fallback.
class Request {
 public:
  /// Throws if a solver is missing or a parameter is wrong, before any time goes into reading.
  Request(const SolverConfig& config, Catalog& catalog, Diagnostics& diagnostics);

  /// Has `solve` use the first solver, and the fallback if that is Unsuitable. Throws
  /// CannotSchedule, with the obstruction and the solvers to try, if neither can take the instance.
  [[nodiscard]] Result serve(const Instance& instance,
                             const std::function<Solved(const Method&)>& solve) const;

 private:
  [[nodiscard]] std::string advice(const Instance& instance, const Method& last) const;

  Catalog& catalog_;
  Diagnostics& diagnostics_;
  Method first_;
  std::optional<Method> fallback_;
};

}  // namespace eligo::host
