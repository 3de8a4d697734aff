#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/values/clock_time.hpp"
#include "framework_stub/values/time_scale.hpp"

struct lxw_workbook;
struct lxw_worksheet;
struct lxw_format;

namespace eligo::host {

/// Writes an .xlsx file cell by cell, in constant memory. Text is never taken for a formula.
/// Failures throw std::system_error.
class WorkbookWriter {
 public:
  // Excel's limits.
  static constexpr std::size_t most_rows = 1'048'576;
  static constexpr std::size_t most_columns = 16'384;
  static bool fits_in_cell(std::string_view text);

  WorkbookWriter(std::filesystem::path file, TimeScale scale);
  WorkbookWriter(const WorkbookWriter&) = delete;
  WorkbookWriter& operator=(const WorkbookWriter&) = delete;
  ~WorkbookWriter();

  void begin_sheet(const char* name, std::span<const std::string> headers);

  /// Makes the columns wide enough for their cells, and adds a filter to the header.
  void end_sheet();

  /// In print, the next row begins a page. A sheet holds about a thousand such breaks.
  void begin_page();

  void text(std::string_view cell);
  void time(Ticks ticks);
  void clock(const ClockTime& time);

  /// For people to read: "Mon 2 Mar 06:00", and "5:20" for hours and minutes.
  void weekday_and_clock(const ClockTime& time);
  void hours(Ticks ticks);

  void integer(std::uint64_t value);
  void real(double value);
  void percentage(double share);
  void end_row();

  void finish();

 private:
  void string(std::string_view cell, lxw_format* format);
  void number(double value, lxw_format* format, std::size_t width);
  void date(const ClockTime& time, lxw_format* format);
  void next_cell(std::size_t width);

  std::filesystem::path file_;
  TimeScale scale_;
  lxw_workbook* workbook_ = nullptr;
  lxw_worksheet* sheet_ = nullptr;
  lxw_format* header_format_ = nullptr;
  lxw_format* text_format_ = nullptr;
  lxw_format* clock_format_ = nullptr;
  lxw_format* weekday_format_ = nullptr;
  lxw_format* hours_format_ = nullptr;
  lxw_format* percent_format_ = nullptr;
  std::uint32_t row_ = 0;
  std::uint16_t column_ = 0;
  std::vector<std::size_t> widths_;
  bool is_paged_ = false;
  std::vector<std::uint32_t> page_breaks_;
};

}  // namespace eligo::host
