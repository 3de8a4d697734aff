// A solver of the C ABI behind the C++ Solver.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <exception>
#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <eligo/abi.h>
#include <eligo/detail/abi_access.hpp>
#include <eligo/detail/problem_abi.hpp>
#include <eligo/solver.hpp>

namespace eligo::detail {

inline Parameter parameter_from_abi(const eligo_parameter* pointer) {
  const auto& abi = checked_struct<PluginFailure>(pointer, "a parameter");
  Parameter parameter{.name = text_or_empty(abi.name),
                      .default_value = text_or_empty(abi.default_value),
                      .help = text_or_empty(abi.help),
                      .minimum = abi.minimum,
                      .maximum = abi.maximum};
  // A type from a later release stays text here; the plugin checks the value.
  if (abi.type < ELIGO_PARAMETER_TEXT) parameter.type = static_cast<ParameterType>(abi.type);
  for (const char* choice :
       checked_array<PluginFailure>(abi.choices, abi.choice_count, "choices")) {
    parameter.choices.push_back(text_or_empty(choice));
  }
  if (parameter.name.empty()) throw PluginFailure("a parameter has no name");
  if (!parameter.accepts(parameter.default_value)) {
    throw PluginFailure("the default of parameter '" + parameter.name + "' is not " +
                        parameter.accepted_values());
  }
  return parameter;
}

inline SolverInfo info_from_abi(const eligo_solver& abi) {
  SolverInfo info{text_or_empty(abi.name), text_or_empty(abi.summary), text_or_empty(abi.guarantee),
                  (abi.flags & ELIGO_NEEDS_CONSECUTIVE) != 0};
  if (info.name.empty()) throw PluginFailure("a solver has no name");
  if (abi.solve == nullptr) throw PluginFailure("solver '" + info.name + "' has no solve function");
  std::set<std::string> seen;
  for (const auto* parameter :
       checked_array<PluginFailure>(abi.parameters, abi.parameter_count, "parameters")) {
    info.parameters.push_back(parameter_from_abi(parameter));
    if (const std::string& name = info.parameters.back().name; !seen.insert(name).second) {
      throw PluginFailure("solver '" + info.name + "' has two parameters named '" + name + "'");
    }
  }
  const auto names = checked_array<PluginFailure>(abi.block_names, abi.block_count, "block_names");
  const auto versions =
      checked_array<PluginFailure>(abi.block_versions, abi.block_count, "block_versions");
  for (std::size_t i = 0; i < names.size(); ++i) {
    info.blocks.push_back({text_or_empty(names[i]), versions[i]});
  }
  return info;
}

/// Lays out options for a plugin. An exception from a callback stops the solver, and is kept.
class AbiOptions {
 public:
  explicit AbiOptions(Options options) : options_(std::move(options)) {
    for (const auto& [name, value] : options_.parameters) {
      names_.push_back(name.c_str());
      values_.push_back(value.c_str());
    }
    abi_ = {.struct_size = sizeof(eligo_options),
            .threads = options_.threads,
            .time_limit = options_.time_limit ? std::max(*options_.time_limit, 0.0) : -1.0,
            .seed = options_.seed,
            .parameter_count = names_.size(),
            .parameter_names = names_.data(),
            .parameter_values = values_.data(),
            .context = this,
            .progress = &progress,
            .should_stop = &should_stop};
  }
  AbiOptions(const AbiOptions&) = delete;
  AbiOptions& operator=(const AbiOptions&) = delete;

  [[nodiscard]] const eligo_options* get() const { return &abi_; }

  void rethrow_from_callbacks() const {
    if (thrown_) std::rethrow_exception(thrown_);
  }

 private:
  static void progress(void* context, Ticks makespan, Ticks lower_bound) noexcept {
    auto& self = *static_cast<AbiOptions*>(context);
    try {
      if (self.options_.progress) self.options_.progress(makespan, lower_bound);
    } catch (...) {
      self.thrown_ = std::current_exception();
    }
  }

  static std::int32_t should_stop(void* context) noexcept {
    auto& self = *static_cast<AbiOptions*>(context);
    try {
      return self.thrown_ || (self.options_.should_stop && self.options_.should_stop()) ? 1 : 0;
    } catch (...) {
      self.thrown_ = std::current_exception();
      return 1;
    }
  }

  Options options_;
  std::vector<const char*> names_;
  std::vector<const char*> values_;
  std::exception_ptr thrown_;
  eligo_options abi_{};
};

class ImportedSolver final : public Solver {
 public:
  ImportedSolver(const eligo_solver* abi, std::shared_ptr<const void> library)
      : library_(std::move(library)),
        abi_(&checked_struct<PluginFailure>(abi, "a solver")),
        info_(info_from_abi(*abi_)) {}

  [[nodiscard]] SolverInfo info() const override { return info_; }

  [[nodiscard]] Solution solve(const Problem& problem, const Options& options) const override {
    AbiOptions abi_options(admit(info_, problem, options));
    const AbiProblem abi_problem(problem);
    Solution solution{Assignment(problem.job_count(), no_machine)};
    if (problem.has_rules()) {
      solution.bookings.resize(problem.job_count());
      solution.goal_bounds.resize(ELIGO_MAX_GOALS);
      solution.conflict.resize(problem.job_count());
    }
    std::array<char, 2048> message{};
    eligo_result result{};
    result.struct_size = sizeof result;
    result.machine_of = solution.machine_of.data();
    result.message = message.data();
    result.message_capacity = message.size() - 1;
    result.bookings = solution.bookings.data();
    result.goal_bounds = solution.goal_bounds.data();
    result.conflict = solution.conflict.data();
    const std::uint32_t status =
        abi_->solve(abi_->state, abi_problem.get(), abi_options.get(), &result);
    abi_options.rethrow_from_callbacks();
    if (status != ELIGO_OK) raise(status, message[0] == '\0' ? "no reason given" : message.data());
    if (result.booking_count > solution.bookings.size() ||
        result.conflict_count > solution.conflict.size()) {
      throw PluginFailure("its result counts more jobs than it has room for");
    }
    solution.bookings.resize(result.booking_count);
    solution.conflict.resize(result.conflict_count);
    solution.lower_bound = result.lower_bound;
    if (result.stop_reason <= ELIGO_STOP_INTERRUPTED) {
      solution.stop_reason = static_cast<StopReason>(result.stop_reason);
    }
    return solution;
  }

 private:
  [[noreturn]] static void raise(std::uint32_t status, const char* message) {
    if (status == ELIGO_UNSUITABLE) throw Unsuitable(message);
    if (status == ELIGO_INVALID) throw InvalidArgument(message);
    throw PluginFailure(message);
  }

  std::shared_ptr<const void> library_;
  const eligo_solver* abi_;
  SolverInfo info_;
};

}  // namespace eligo::detail
