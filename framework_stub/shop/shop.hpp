#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <eligo/problem.hpp>
#include <eligo/rules.hpp>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/location.hpp"
#include "framework_stub/base/string_column.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/shop/requirements.hpp"
#include "framework_stub/shop/unused_columns.hpp"
#include "framework_stub/values/clock_time.hpp"
#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

/// A machine's place in the machine table, from 0.
using MachineRow = std::uint32_t;

struct ShopMachine {
  std::string id;
  std::vector<Capability> capabilities;        ///< Its own, without those that they imply.
  std::vector<std::optional<double>> numbers;  ///< One for each of Shop::attributes.
  Ticks available_from = 0;
  bool up = true;
  std::uint32_t line = 0;
  /// For a machine added in a what-if: jobs that name that machine may use this one too.
  std::optional<MachineRow> named_like;
};

using Priority = std::uint32_t;

/// Sorts after every priority.
inline constexpr Priority no_priority = std::numeric_limits<Priority>::max();

/// A column of the job table that is none of our fields.
struct CarriedColumn {
  std::string header;
  StringColumn cells;
};

/// The job table by columns, in its own order.
struct Jobs {
  StringColumn ids;
  std::vector<Ticks> durations;
  std::vector<RequirementId> requirements;
  std::vector<Priority> priorities;  ///< Empty if the table has no such column.
  std::vector<CarriedColumn> carried;
  Location table;
  std::vector<std::uint32_t> lines;

  [[nodiscard]] Job size() const { return static_cast<Job>(ids.size()); }
  [[nodiscard]] Location where(Job job) const { return table.at(lines[job]); }
};

/// All that the user's files say, checked, and still in the user's names.
struct Shop {
  TimeScale scale;
  std::optional<ClockTime> start;
  std::vector<ShopMachine> machines;  ///< Up and down, in the table's order.
  std::vector<std::string> attributes;
  StringColumn capabilities;  ///< The name of each, as it was first spelled.
  std::vector<std::pair<Capability, Capability>> implications;  ///< The first implies the second.
  Jobs jobs;
  Requirements requirements;
  std::vector<UnusedColumns> unused_columns;

  int version = 1;
  /// Of version 2, with machines numbered by their rows, down or up, and with the default goals
  /// spelled out. Every job has a family here, even where no setup depends on it.
  Rules rules;
  std::optional<Ticks> horizon;
  std::int64_t weight_scale = 1;  ///< What a weight of 1 is in the rules, which hold integers.
  StringColumn families;
  StringColumn tools;
  StringColumn calendars;

  /// Of a replan: no setup begins before it, but those of the kept jobs.
  std::optional<Ticks> now;
  Ticks freeze = 0;
  /// The earlier plan's jobs that stay as they are, machine by machine and in order. Those that had
  /// begun by `now` may break rules, and be on a machine that is down.
  std::vector<Booking> kept;

  [[nodiscard]] bool had_begun(const Booking& booking) const {
    return now && booking.setup_start < *now;
  }

  /// Whether each job is kept. Takes linear time, so keep the answer.
  [[nodiscard]] std::vector<bool> kept_jobs() const {
    std::vector<bool> is_kept(jobs.size());
    for (const Booking& booking : kept) is_kept[booking.job] = true;
    return is_kept;
  }

  [[nodiscard]] Requirement requirement_of(Job job) const {
    return requirements[jobs.requirements[job]];
  }
};

/// Throws BadInput with all the errors.
Shop read_shop(const Config& config, Diagnostics& diagnostics);

}  // namespace eligo::host
