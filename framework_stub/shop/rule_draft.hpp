#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <eligo/rules.hpp>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/shop/families.hpp"
#include "framework_stub/shop/run_times.hpp"
#include "framework_stub/values/fraction.hpp"
#include "framework_stub/values/opening_hours.hpp"

namespace eligo::host {

/// What the rules of version 2 cannot hold until all is read: a later cell may need a finer tick,
/// or a finer weight. Times are in the shop's unit, and the TickLedger has admitted them.
struct RuleDraft {
  /// One for each job or machine, or none if the table has no such column.
  using Values = std::vector<std::optional<Fraction>>;

  struct Span {
    Rules::Index owner;
    Fraction begin;
    Fraction end;
  };

  struct Changeover {
    std::uint32_t from;
    std::uint32_t to;
    std::int32_t machine;
    std::uint32_t line;
    Fraction setup;
  };

  std::optional<Fraction> horizon;
  Values releases, deadlines, fixed_starts, dues, setups, weights;
  Values available_until, speeds;
  RunTimes run_times;
  std::vector<Changeover> changeovers;
  std::vector<Span> open_each_week, open_once, downtime;

  Families families;
  StringIndex folded_tools;
  StringIndex folded_calendars;
  bool tools_are_listed = false;  ///< By a table, so that no job may name another.
};

inline Fraction week_in(TimeUnit unit) { return {seconds_in_week / seconds_in(unit), 1}; }

}  // namespace eligo::host
