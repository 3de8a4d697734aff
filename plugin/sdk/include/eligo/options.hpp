#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>

#include <eligo/errors.hpp>
#include <eligo/parameter.hpp>
#include <eligo/solution.hpp>

namespace eligo {

struct Options {
  std::map<std::string, std::string> parameters{};
  std::optional<double> time_limit{};  ///< Seconds from the call of solve.
  std::uint64_t seed = 0;
  std::uint32_t threads = 1;

  /// A solver may call both from any of its threads.
  std::function<void(Ticks makespan, Ticks lower_bound)> progress = [](Ticks, Ticks) {};
  std::function<bool()> should_stop = [] { return false; };

  /// Inside a plugin, every declared parameter has a valid value.
  [[nodiscard]] const std::string& text(const std::string& name) const {
    const auto found = parameters.find(name);
    if (found == parameters.end()) throw InvalidArgument("parameter '" + name + "' has no value");
    return found->second;
  }
  [[nodiscard]] std::int64_t integer(const std::string& name) const {
    return number<std::int64_t>(name);
  }
  [[nodiscard]] double real(const std::string& name) const { return number<double>(name); }
  [[nodiscard]] bool boolean(const std::string& name) const { return text(name) == "true"; }

 private:
  template <class Number>
  [[nodiscard]] Number number(const std::string& name) const {
    if (const auto value = detail::parse_number<Number>(text(name))) return *value;
    throw InvalidArgument("parameter '" + name + "' is not a number of that type");
  }
};

/// Watches the time limit and the request to stop. Make one as solve begins.
class StopWatch {
 public:
  explicit StopWatch(const Options& options)
      : time_limit_(options.time_limit), should_stop_(options.should_stop) {}

  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
  }

  /// Why the solver should return now, if it should.
  [[nodiscard]] std::optional<StopReason> reason() const {
    if (should_stop_ && should_stop_()) return StopReason::interrupted;
    if (time_limit_ && elapsed() >= *time_limit_) return StopReason::time_limit;
    return std::nullopt;
  }

 private:
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
  std::optional<double> time_limit_;
  std::function<bool()> should_stop_;
};

}  // namespace eligo
