#pragma once

#include <optional>
#include <string_view>

#include "framework_stub/tables/cell_values.hpp"
#include "framework_stub/values/duration.hpp"

namespace eligo::host {

/// Reads one column's times in the shop's unit, heeding a unit in the header. A cell must not be
/// blank. One that cannot be read is reported, and gives nothing.
class TimeColumn {
 public:
  /// `heading` is where to look for a unit if not in the header, which in a matrix is a name.
  TimeColumn(const Table& table, CellValues& values, Column column, TimeUnit unit,
             std::optional<std::string_view> heading = std::nullopt);

  std::optional<Fraction> duration(const Row& row);

  /// A duration from the start, or a clock time. Negative if it is before the start.
  std::optional<Fraction> moment(const Row& row, const std::optional<ClockTime>& start);

  /// Without reporting anything.
  Parsed<Duration> try_duration(std::string_view text, CellKind kind);

  [[nodiscard]] bool has_clock_times() const { return clock_times_ > 0; }
  [[nodiscard]] std::size_t clock_times() const { return clock_times_; }

 private:
  void read_header(std::string_view header);
  [[nodiscard]] Parsed<Duration> labelled_duration(std::string_view text) const;
  [[nodiscard]] bool digits_are_a_date(const Row& row, const std::optional<ClockTime>& start);
  std::optional<Fraction> since_start(const Row& row, const ClockTime& time,
                                      const ClockTime& start);
  std::nullopt_t refuse(const Row& row, std::string_view message) const;

  const Table& table_;
  CellValues& values_;
  Column column_;
  TimeUnit unit_;
  DurationStyle style_;
  bool colon_is_doubtful_ = false;  ///< Under a header in seconds, until the warning.
  bool warned_of_days_ = false;
  bool warned_of_digits_ = false;
  bool warned_of_rounding_ = false;
  bool warned_of_time_of_day_ = false;
  std::size_t clock_times_ = 0;  ///< How many of its moments were.
};

}  // namespace eligo::host
