#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include <eligo/errors.hpp>
#include <eligo/options.hpp>
#include <eligo/parameter.hpp>
#include <eligo/problem.hpp>
#include <eligo/solution.hpp>

namespace eligo {

struct SolverInfo {
  std::string name;
  std::string summary{};
  std::string guarantee{};
  bool needs_consecutive = false;
  std::vector<Parameter> parameters{};
  std::vector<BlockKind> blocks{};  ///< Those that it understands.
};

/// What a plugin implements and a host calls.
class Solver {
 public:
  Solver() = default;
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  virtual ~Solver() = default;

  [[nodiscard]] virtual SolverInfo info() const = 0;

  /// Gives every job an eligible machine, or throws Unsuitable. Several threads may call it at
  /// once.
  [[nodiscard]] virtual Solution solve(const Problem& problem, const Options& options) const = 0;
};

namespace detail {

/// Both sides of the ABI check a call, since either may face code that was written without the SDK.
/// Returns the options with the defaults filled in.
inline Options admit(const SolverInfo& info, const Problem& problem, Options options) {
  for (const Block& block : problem.blocks()) {
    if (block.required && std::count(info.blocks.begin(), info.blocks.end(), block.kind) == 0) {
      throw Unsuitable("solver '" + info.name + "' does not understand the required block '" +
                       block.kind.name + "', version " + std::to_string(block.kind.version));
    }
  }
  for (const auto& given : options.parameters) {
    const auto declared = std::find_if(info.parameters.begin(), info.parameters.end(),
                                       [&](const Parameter& p) { return p.name == given.first; });
    if (declared == info.parameters.end()) {
      throw InvalidArgument("solver '" + info.name + "' has no parameter '" + given.first + "'");
    }
    if (!declared->accepts(given.second)) {
      throw InvalidArgument("parameter '" + given.first + "' is '" + given.second +
                            "', but must be " + declared->accepted_values());
    }
  }
  for (const Parameter& parameter : info.parameters) {
    options.parameters.emplace(parameter.name, parameter.default_value);
  }
  options.threads = std::max(options.threads, 1U);
  return options;
}

}  // namespace detail

}  // namespace eligo
