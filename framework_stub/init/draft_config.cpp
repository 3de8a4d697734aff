#include "framework_stub/init/draft_config.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/init/config_text.hpp"
#include "framework_stub/init/notation_guess.hpp"
#include "framework_stub/shop/misfits.hpp"
#include "framework_stub/tables/cell_values.hpp"
#include "framework_stub/tables/grid.hpp"
#include "framework_stub/values/clock_parser.hpp"

namespace eligo::host {
namespace {

std::string start_text(const ClockTime& start) {
  if (!start.utc_offset) return start.format_short();
  const int minutes = std::abs(*start.utc_offset) / 60;
  return fmt::format("{}{}{:02}:{:02}", start.format_short(), *start.utc_offset < 0 ? '-' : '+',
                     minutes / 60, minutes % 60);
}

/// Each file is read once, however often it is named.
class SurveyedFiles {
 public:
  SurveyedFiles(const Exports& exports, Diagnostics& diagnostics) : exports_(exports) {
    TableSource machines{.file = exports.machines};
    machines.count_machines(exports.machines.string(), {"--machines"});
    if (machines.rows) equal_machines_ = machines.rows->row_count() - 1;
    std::vector<std::filesystem::path> files{exports.jobs, machines.file};
    files.insert(files.end(), exports.files.begin(), exports.files.end());
    for (const std::filesystem::path& file : files) {
      if (file.empty() || !sheets_of(file).empty()) continue;
      std::ranges::move(survey_file(file, exports.settings, diagnostics), std::back_inserter(all_));
    }
  }

  [[nodiscard]] Sheets sheets() const {
    const auto named = [&](const std::filesystem::path& file) {
      return file.empty() ? std::span(all_) : sheets_of(file);
    };
    return {all_, named(exports_.jobs), named(exports_.machines), equal_machines_};
  }

 private:
  [[nodiscard]] std::span<const Survey> sheets_of(const std::filesystem::path& file) const {
    const auto is_in_file = [&](const Survey& sheet) {
      std::error_code missing;
      return std::filesystem::equivalent(sheet.file, file, missing);
    };
    const auto first = std::ranges::find_if(all_, is_in_file);
    return {first, std::find_if_not(first, all_.end(), is_in_file)};
  }

  const Exports& exports_;
  std::vector<Survey> all_;
  std::size_t equal_machines_ = 0;
};

std::optional<ClockTime> given_start(const Exports& exports) {
  if (exports.start.empty()) return std::nullopt;
  const auto start = parse_clock_time(exports.start, exports.settings.date_order);
  if (start) return start.value;
  throw BadInput(located(
      {"--start"}, describe(start.fault, exports.start, "a clock time such as 2026-03-02 06:00")));
}

void warn_of_doubts(const ShopGuess& shop, const ConfigFrame& frame, Diagnostics& diagnostics) {
  for (const TableGuess* table : shop.tables()) {
    for (const SurveyedColumn& column : table->survey().columns) {
      if (const std::string_view doubt = table->doubt(column); !doubt.empty())
        diagnostics.warn(table->survey().where(column.header), doubt);
    }
  }
  for (const Survey* sheet : shop.unplaced_sheets)
    diagnostics.warn(sheet->where(), "not placed as any table, so without effect on the plan");
  if (frame.date_order_is_guessed) {
    diagnostics.warn(
        {}, fmt::format("dates are taken to have the {} first; --date-order sets that",
                        frame.settings.date_order == DateOrder::day_first ? "day" : "month"));
  }
  if (frame.jobs_pause)
    diagnostics.warn({}, "some jobs fit into no open span, so all pause when their machine closes");
  if (frame.start_is_guessed)
    diagnostics.warn({}, "the start, " + frame.start + ", is a guess; --start TIME sets it");
}

/// What `eligo check` would refuse.
std::optional<Error> fault_of(const std::string& text, const std::filesystem::path& file) {
  try {
    Diagnostics quiet;
    refuse_contradictions(
        read_shop(parse_config(text, file.empty() ? "config" : file, quiet), quiet));
    return std::nullopt;
  } catch (const Error& error) {
    return error;
  }
}

void warn_of_fault(const Error& fault, Diagnostics& diagnostics) {
  constexpr int most_shown = 5;
  diagnostics.warn({}, "the config does not run until this is mended:");
  std::istringstream lines(fault.what());
  int count = 0;
  for (std::string line; std::getline(lines, line) && count <= most_shown; ++count)
    diagnostics.warn({}, count < most_shown ? line : "and more, which `eligo check` lists");
}

}  // namespace

std::string draft_config(const Exports& exports, const std::filesystem::path& file, ClockTime now,
                         Diagnostics& diagnostics) {
  const std::optional<ClockTime> start = given_start(exports);
  const SurveyedFiles files(exports, diagnostics);
  const ShopGuess shop = guess_shop(files.sheets());

  ConfigFrame frame{.folder = file.parent_path(),
                    .start = start && start->has_date ? start_text(*start) : exports.start,
                    .settings = exports.settings,
                    .equal_machines = files.sheets().equal_machines};
  DateOrder& order = frame.settings.date_order;
  if (order == DateOrder::unknown) {
    order = guess_date_order(shop, start);
    frame.date_order_is_guessed = order != DateOrder::unknown;
  }
  if (const auto guess = guess_start(shop, order, now); guess && !start) {
    frame.start = start_text(*guess);
    frame.start_is_guessed = true;
  }
  std::optional<Error> fault = fault_of(config_text(shop, frame), file);
  if (fault && fault->code() == ExitCode::cannot_schedule && !shop.calendars.empty()) {
    frame.jobs_pause = true;
    frame.jobs_pause = !fault_of(config_text(shop, frame), file);
  }
  warn_of_doubts(shop, frame, diagnostics);
  if (fault && !frame.jobs_pause) warn_of_fault(*fault, diagnostics);
  return config_text(shop, frame);
}

}  // namespace eligo::host
