#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <eligo/rules.hpp>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/location.hpp"
#include "framework_stub/config/setting.hpp"
#include "framework_stub/tables/table_source.hpp"
#include "framework_stub/values/clock_time.hpp"
#include "framework_stub/values/opening_hours.hpp"
#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

/// Names and parameters are as the user wrote them: only the plugins can tell what is valid.
struct SolverConfig {
  std::optional<Located<std::string>> name;
  std::map<std::string, Located<std::string>> params;
  std::optional<Located<std::string>> fallback;
  std::optional<double> time_limit;  ///< Seconds, zero or more.
  std::optional<std::uint32_t> threads;
  std::optional<std::uint64_t> seed;
};

/// For the config and for flags. Nothing if the text is not a valid value.
std::optional<double> parse_time_limit(std::string_view text);
std::optional<std::uint32_t> parse_threads(std::string_view text);

/// A machine that has `capability` also has `implied`.
struct Implication {
  std::string capability;
  std::string implied;
};

struct NamedCalendar {
  Located<std::string> name;
  std::vector<Opening> openings;
};

/// Paths are ready to open. A Config made without a file has the defaults and no tables.
struct Config {
  std::filesystem::path file;
  int version = 1;
  TimeUnit time_unit = TimeUnit::minutes;
  std::optional<ClockTime> start;
  ReadSettings settings;  ///< For the tables that have none of their own.
  std::vector<Implication> capabilities;
  TableSource machines;
  TableSource qualifications;
  TableSource jobs;
  /// How to read the plan to verify or to replan from. Giving it a file or rows asks for a replan.
  TableSource plan;
  std::vector<std::filesystem::path> plugins;
  SolverConfig solver;
  std::vector<std::filesystem::path> outputs;

  // Of version 2.
  std::vector<Goal> goals;  ///< Empty for the default.
  std::optional<Located<std::string>> horizon;
  bool may_leave_out = false;
  Breaks breaks = Breaks::avoid;
  std::vector<NamedCalendar> calendars;
  TableSource times;
  TableSource setups;
  TableSource downtime;
  TableSource tools;
  std::optional<Located<std::string>> now;     ///< A time, for the plan.
  std::optional<Located<std::string>> freeze;  ///< A duration after that.

  static constexpr std::array tables{&Config::machines, &Config::qualifications, &Config::jobs,
                                     &Config::plan,     &Config::times,          &Config::setups,
                                     &Config::downtime, &Config::tools};

  /// The config, its tables and its plugins: what an output must not overwrite.
  [[nodiscard]] std::vector<std::filesystem::path> input_files() const;
};

/// Throws BadInput with all the errors. `machines` and `jobs` may still come from flags, so it is
/// read_shop that asks for them.
Config read_config(const std::filesystem::path& file, Diagnostics& diagnostics);

/// Likewise from UTF-8 text, as if that were in `file`.
Config parse_config(std::string text, const std::filesystem::path& file, Diagnostics& diagnostics);

/// Reads the file, if there is one, into `config`, and then the `keywords` over it. Those may also
/// have the `own_keys`, which go before the config's of the same name.
void read_config(Config& config, const std::filesystem::path& file, const Setting& keywords,
                 std::span<const Setting::Key> own_keys, Diagnostics& diagnostics);

/// Reads a solver's name, or a map with these keys.
void read_solver(const Setting& setting, SolverConfig& solver);
std::vector<Setting::Key> keys_of(SolverConfig& solver);

std::vector<std::filesystem::path> read_paths(const Setting& setting);
Located<std::string> read_located(const Setting& setting, std::string_view expected);

}  // namespace eligo::host
