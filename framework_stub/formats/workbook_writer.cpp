#include "framework_stub/formats/workbook_writer.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <numeric>
#include <system_error>
#include <utility>

#include <fmt/core.h>
#include <xlsxwriter.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/utf8.hpp"
#include "framework_stub/formats/workbook_check.hpp"

namespace eligo::host {

namespace {

constexpr std::size_t most_characters = 32'767;
constexpr std::size_t widest_upright_sheet = 80;
constexpr double seconds_a_day = seconds_in(TimeUnit::days);

/// A workbook spells what XML cannot hold as _xHHHH_, and so must spell a real "_x" that way too.
std::string cell_text(std::string_view text) {
  std::string spelled;
  while (!text.empty()) {
    const bool like_an_escape = text.starts_with("_x") && text.size() > 6 && text[6] == '_';
    const char32_t character = take_character(text);
    const bool control = character < ' ' && character != '\n' && character != '\t';
    if (like_an_escape || control || character == 0xFFFE || character == 0xFFFF) {
      spelled += fmt::format("_x{:04X}_", std::uint32_t{character});
    } else {
      append_character(spelled, character == invalid_character ? U'\uFFFD' : character);
    }
  }
  return spelled;
}

lxw_error write_text_cell(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, std::string text,
                          lxw_format* format) {
  if (!text.starts_with("<r>"))
    return worksheet_write_string(sheet, row, column, text.c_str(), format);
  // The library would take this for rich text and copy it into the XML as it is. In two runs of
  // real rich text, it is escaped.
  std::string head = "<";
  lxw_rich_string_tuple first{nullptr, head.data()};
  lxw_rich_string_tuple rest{nullptr, text.data() + 1};
  std::array<lxw_rich_string_tuple*, 3> runs{&first, &rest, nullptr};
  return worksheet_write_rich_string(sheet, row, column, runs.data(), format);
}

[[noreturn]] void fail_workbook() {
  const bool known = errno == ENOSPC || errno == EDQUOT || errno == EFBIG || errno == EACCES;
  throw std::system_error(known ? errno : EIO, std::generic_category());
}

void require_written(lxw_error error) {
  if (error != LXW_NO_ERROR) fail_workbook();
}

}  // namespace

bool WorkbookWriter::fits_in_cell(std::string_view text) {
  constexpr std::size_t longest_escape = 7;
  return text.size() <= most_characters / longest_escape ||
         lxw_utf8_strlen(cell_text(text).c_str()) <= most_characters;
}

WorkbookWriter::WorkbookWriter(std::filesystem::path file, TimeScale scale)
    : file_(std::move(file)), scale_(scale) {
  lxw_workbook_options options{};
  options.constant_memory = LXW_TRUE;
  workbook_ = workbook_new_opt(file_.c_str(), &options);
  if (workbook_ == nullptr) fail_workbook();
  const auto format_of = [&](const char* pattern) {
    lxw_format* const format = workbook_add_format(workbook_);
    format_set_num_format(format, pattern);
    return format;
  };
  header_format_ = format_of("@");
  format_set_bold(header_format_);
  text_format_ = format_of("@");  // still text after the user edits the cell
  clock_format_ = format_of("yyyy-mm-dd hh:mm");
  weekday_format_ = format_of("ddd d mmm hh:mm");
  hours_format_ = format_of("[h]:mm");
  percent_format_ = format_of("0%");
  // Text keeps its distance from a number on its left.
  for (lxw_format* const format : {header_format_, text_format_}) format_set_indent(format, 1);
}

WorkbookWriter::~WorkbookWriter() {
  if (workbook_ != nullptr) lxw_workbook_free(workbook_);
}

void WorkbookWriter::begin_sheet(const char* name, std::span<const std::string> headers) {
  sheet_ = workbook_add_worksheet(workbook_, name);
  if (sheet_ == nullptr) fail_workbook();
  row_ = 0;
  widths_.assign(headers.size(), 0);
  for (const std::string& header : headers) string(header, header_format_);
  for (std::size_t& width : widths_) width += 2;  // for the filter's button
  end_row();
  worksheet_freeze_panes(sheet_, 1, 0);
  worksheet_repeat_rows(sheet_, 0, 0);
  worksheet_fit_to_pages(sheet_, 1, 0);
}

void WorkbookWriter::end_sheet() {
  const auto columns = static_cast<lxw_col_t>(widths_.size());
  for (lxw_col_t column = 0; column < columns; ++column) {
    const auto width = static_cast<double>(std::min<std::size_t>(widths_[column], 70) + 3);
    worksheet_set_column(sheet_, column, column, width, nullptr);
  }
  worksheet_autofilter(sheet_, 0, 0, row_ - 1, columns - 1);
  if (std::reduce(widths_.begin(), widths_.end()) > widest_upright_sheet)
    worksheet_set_landscape(sheet_);
  if (!std::exchange(is_paged_, false)) return;
  page_breaks_.push_back(0);  // ends the list
  worksheet_set_h_pagebreaks(sheet_, page_breaks_.data());
  worksheet_set_margins(sheet_, 0.3, 0.3, -1, -1);
  worksheet_gridlines(sheet_, LXW_SHOW_ALL_GRIDLINES);
  page_breaks_.clear();
}

void WorkbookWriter::begin_page() {
  is_paged_ = true;
  if (row_ > 1 && page_breaks_.size() < LXW_BREAKS_MAX) page_breaks_.push_back(row_);
}

void WorkbookWriter::text(std::string_view cell) { string(cell, text_format_); }

void WorkbookWriter::time(Ticks ticks) { number(scale_.in_units(ticks), nullptr, 9); }

void WorkbookWriter::clock(const ClockTime& time) { date(time, clock_format_); }

void WorkbookWriter::weekday_and_clock(const ClockTime& time) { date(time, weekday_format_); }

void WorkbookWriter::hours(Ticks ticks) {
  number(scale_.in_units(ticks) * static_cast<double>(seconds_in(scale_.unit)) / seconds_a_day,
         hours_format_, 6);
}

void WorkbookWriter::integer(std::uint64_t value) {
  number(static_cast<double>(value), nullptr, 7);
}

void WorkbookWriter::real(double value) { number(value, nullptr, 9); }

void WorkbookWriter::percentage(double share) { number(share, percent_format_, 4); }

void WorkbookWriter::end_row() {
  ++row_;
  column_ = 0;
}

void WorkbookWriter::finish() {
  require_written(workbook_close(std::exchange(workbook_, nullptr)));
  const int last_error = errno;
  if (is_whole_workbook(file_)) return;
  errno = last_error;
  fail_workbook();
}

void WorkbookWriter::string(std::string_view cell, lxw_format* format) {
  if (!cell.empty()) {
    require_written(write_text_cell(sheet_, row_, column_, cell_text(cell), format));
  }
  next_cell(display_width(cell));
}

void WorkbookWriter::number(double value, lxw_format* format, std::size_t width) {
  require_written(worksheet_write_number(sheet_, row_, column_, value, format));
  next_cell(width);
}

void WorkbookWriter::date(const ClockTime& time, lxw_format* format) {
  if (TimeBuffer buffer; !time.has_date) return text(time.format(buffer));
  number(serial_of_1970 + static_cast<double>(time.seconds) / seconds_a_day, format, 16);
}

void WorkbookWriter::next_cell(std::size_t width) {
  widths_[column_] = std::max(widths_[column_], width);
  ++column_;
}

}  // namespace eligo::host
