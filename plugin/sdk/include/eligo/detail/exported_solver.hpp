// A C++ Solver behind the C ABI. No exception gets past this file.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <eligo/abi.h>
#include <eligo/detail/abi_access.hpp>
#include <eligo/detail/problem_abi.hpp>
#include <eligo/solver.hpp>

namespace eligo::detail {

inline Options options_from_abi(const eligo_options* pointer) {
  const auto& abi = checked_struct<InvalidArgument>(pointer, "the options");
  Options options{.seed = abi.seed, .threads = abi.threads};
  if (abi.time_limit >= 0) options.time_limit = abi.time_limit;
  const auto names = copy_array(abi.parameter_names, abi.parameter_count, "parameter_names");
  const auto values = copy_array(abi.parameter_values, abi.parameter_count, "parameter_values");
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::string name = text_or_empty(names[i]);
    if (!options.parameters.emplace(name, text_or_empty(values[i])).second) {
      throw InvalidArgument("parameter '" + name + "' is given twice");
    }
  }
  const auto one_at_a_time = std::make_shared<std::mutex>();
  if (abi.progress != nullptr) {
    options.progress = [&abi, one_at_a_time](Ticks makespan, Ticks lower_bound) {
      const std::scoped_lock lock(*one_at_a_time);
      abi.progress(abi.context, makespan, lower_bound);
    };
  }
  if (abi.should_stop != nullptr) {
    options.should_stop = [&abi, one_at_a_time] {
      const std::scoped_lock lock(*one_at_a_time);
      return abi.should_stop(abi.context) != 0;
    };
  }
  return options;
}

/// The longest start of UTF-8 `text` that fits in `size` bytes and splits no character.
inline std::string_view cut_to_fit(std::string_view text, std::size_t size) {
  while (size > 0 && size < text.size() && (text[size] & 0xC0) == 0x80) --size;
  return text.substr(0, size);
}

class ExportedSolver {
 public:
  explicit ExportedSolver(std::unique_ptr<const Solver> solver)
      : solver_(std::move(solver)), info_(solver_->info()) {
    for (const Parameter& parameter : info_.parameters) {
      auto& choices = choices_.emplace_back();
      for (const std::string& choice : parameter.choices) choices.push_back(choice.c_str());
      parameters_.push_back({sizeof(eligo_parameter), static_cast<std::uint32_t>(parameter.type),
                             parameter.name.c_str(), parameter.help.c_str(),
                             parameter.default_value.c_str(), parameter.minimum, parameter.maximum,
                             choices.size(), choices.data()});
    }
    for (const eligo_parameter& parameter : parameters_) parameter_list_.push_back(&parameter);
    for (const BlockKind& block : info_.blocks) {
      block_names_.push_back(block.name.c_str());
      block_versions_.push_back(block.version);
    }
    abi_ = {.struct_size = sizeof(eligo_solver),
            .flags = info_.needs_consecutive ? ELIGO_NEEDS_CONSECUTIVE : 0U,
            .name = info_.name.c_str(),
            .summary = info_.summary.c_str(),
            .guarantee = info_.guarantee.c_str(),
            .parameter_count = parameter_list_.size(),
            .parameters = parameter_list_.data(),
            .block_count = block_names_.size(),
            .block_names = block_names_.data(),
            .block_versions = block_versions_.data(),
            .state = this,
            .solve = &guarded_solve};
  }
  ExportedSolver(const ExportedSolver&) = delete;
  ExportedSolver& operator=(const ExportedSolver&) = delete;

  [[nodiscard]] const eligo_solver* get() const { return &abi_; }

 private:
  void solve(const Problem& problem, const Options& options, eligo_result& result) const {
    if (result.machine_of == nullptr && problem.job_count() > 0) {
      throw InvalidArgument("machine_of is null");
    }
    const Solution solution = solver_->solve(problem, admit(info_, problem, options));
    if (solution.machine_of.size() != problem.job_count()) {
      throw PluginFailure("its schedule has " + std::to_string(solution.machine_of.size()) +
                          " jobs, not " + std::to_string(problem.job_count()));
    }
    std::copy(solution.machine_of.begin(), solution.machine_of.end(), result.machine_of);
    result.lower_bound = solution.lower_bound;
    result.stop_reason = static_cast<std::uint32_t>(solution.stop_reason);
    if (problem.has_rules()) write_plan(solution, problem.job_count(), result);
  }

  static void write_plan(const Solution& solution, Job job_count, eligo_result& result) {
    if (solution.bookings.empty() && solution.goal_bounds.empty() && solution.conflict.empty()) {
      return;
    }
    if (result.struct_size < offsetof(eligo_result, conflict) + sizeof(void*)) {
      throw InvalidArgument("the result has a struct_size too small for a plan with times");
    }
    result.booking_count = write_array(solution.bookings, result.bookings, job_count, "bookings");
    write_array(solution.goal_bounds, result.goal_bounds, ELIGO_MAX_GOALS, "goal_bounds");
    result.conflict_count = write_array(solution.conflict, result.conflict, job_count, "conflict");
  }

  template <class Item>
  static std::size_t write_array(const std::vector<Item>& items, Item* buffer, std::size_t room,
                                 const char* name) {
    if (items.size() > room) throw PluginFailure(std::string("its ") + name + " are too many");
    checked_array<InvalidArgument>(buffer, items.size(), name);
    std::copy(items.begin(), items.end(), buffer);
    return items.size();
  }

  static std::uint32_t guarded_solve(const void* state, const eligo_problem* problem,
                                     const eligo_options* options, eligo_result* result) noexcept {
    if (result == nullptr || result->struct_size < first_size<eligo_result>) return ELIGO_INVALID;
    const auto fail = [result](std::uint32_t status, std::string_view message) {
      if (result->message != nullptr && result->message_capacity > 0) {
        message = cut_to_fit(message, result->message_capacity - 1);
        result->message[message.copy(result->message, message.size())] = '\0';
      }
      return status;
    };
    try {
      static_cast<const ExportedSolver*>(state)->solve(problem_from_abi(problem),
                                                       options_from_abi(options), *result);
      return ELIGO_OK;
    } catch (const Unsuitable& error) {
      return fail(ELIGO_UNSUITABLE, error.what());
    } catch (const InvalidArgument& error) {
      return fail(ELIGO_INVALID, error.what());
    } catch (const std::exception& error) {
      return fail(ELIGO_FAILED, error.what());
    } catch (...) {
      return fail(ELIGO_FAILED, "it threw something other than a std::exception");
    }
  }

  std::unique_ptr<const Solver> solver_;
  SolverInfo info_;
  std::vector<std::vector<const char*>> choices_;
  std::vector<eligo_parameter> parameters_;
  std::vector<const eligo_parameter*> parameter_list_;
  std::vector<const char*> block_names_;
  std::vector<std::uint32_t> block_versions_;
  eligo_solver abi_{};
};

}  // namespace eligo::detail
