// The values of flags, read strictly: "010" is ten, and "1e400" or "-1" is no count.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

#include <eligo/rules.hpp>

#include "framework_stub/formats/report.hpp"
#include "framework_stub/plugins/parameters.hpp"
#include "framework_stub/values/notation.hpp"

namespace eligo::host {

/// Says what the value must be.
struct BadFlagValue : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

std::string parse_text(const std::string& text);
double parse_time_limit_flag(const std::string& text);
std::uint32_t parse_threads_flag(const std::string& text);
std::uint64_t parse_seed_flag(const std::string& text);
Format parse_format(const std::string& text);
DecimalMark parse_decimal_mark_flag(const std::string& text);
DateOrder parse_date_order_flag(const std::string& text);

/// Takes "a" or "a,b".
void add_solvers(std::vector<std::string>& solvers, const std::string& text);
void add_goals(std::vector<Goal>& goals, const std::string& text);

/// Takes "KEY=VALUE". Of two values for one key, the later counts.
void add_parameter(GivenParameters& parameters, const std::string& text);

}  // namespace eligo::host
