#include "framework_stub/shop/plan.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "framework_stub/config/table_kinds.hpp"
#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/tables/formula_guard.hpp"
#include "framework_stub/tables/time_column.hpp"
#include "framework_stub/tables/totals.hpp"

namespace eligo::host {
namespace {

/// Our CSV has decimal points, whatever the user's own tables have.
bool is_our_csv(const FoundTable& found) {
  const auto& names = found.header.names;
  return found.sheet.separator == ',' && names.size() >= 4 && names[0] == "job" &&
         names[1] == "machine" &&
         ((names[2] == "start" && names[3] == "end") ||
          (names[2] == "setup_start" && names[3] == "start"));
}

/// Our plans give each start twice, as a duration and by the clock.
bool counts_from_other_start(const Table& table, const Shop& shop, TimeUnit unit) {
  const auto& names = table.header().names;
  const Column clock = std::ranges::find(names, "start_time") - names.begin();
  const Column start = *table.column("start");
  if (clock == names.size() || clock == start) return false;
  CellValues values(table);
  TimeColumn durations(table, values, start, unit);
  std::optional<bool> agrees;
  table.scan([&](const Row& row) {
    if (agrees == true) return;
    const auto time = values.clock_time(trim(row.cells[clock].text));
    const auto since = durations.try_duration(trim(row.cells[start].text), row.cells[start].kind);
    if (!time || !since || !time.value.has_date || !shop.start->has_date) return;
    const auto [numerator, denominator] = since.value.length;
    agrees = std::abs(1.0L * numerator / denominator * seconds_in(unit) -
                      (time.value.seconds - shop.start->seconds)) < 60;
  });
  return agrees == false;
}

class PlanReader {
 public:
  PlanReader(const Table& table, const Shop& shop, TimeUnit unit, PlanTimes times)
      : table_(table),
        shop_(shop),
        values_(table),
        ticks_per_unit_(static_cast<PlanTime>(shop.scale.ticks_per_unit) * seconds_in(unit) /
                        seconds_in(shop.scale.unit)),
        ticks_per_second_(ticks_per_unit_ / seconds_in(unit)) {
    if (times == PlanTimes::ignored) return;
    const auto add = [&](std::string_view field, std::vector<std::optional<PlanTime>>& into) {
      if (const auto column = table.column(field)) {
        columns_.push_back({*column, TimeColumn(table, values_, *column, unit), &into});
      }
    };
    if (shop.version > 1) add("setup_start", plan_.setup_starts);
    add("start", plan_.starts);
    add("end", plan_.ends);
  }

  Plan read() {
    plan_.table = table_.where();
    table_.for_each_row([&](const Row& row) { read(row); });
    for (auto* times : {&plan_.setup_starts, &plan_.starts, &plan_.ends}) {
      if (std::ranges::none_of(*times, [](const auto& time) { return time.has_value(); }))
        times->clear();
    }
    plan_.tolerance = std::max(rounding_error(), spreadsheet_error_);
    return std::move(plan_);
  }

 private:
  struct Times {
    Column column;
    TimeColumn reader;
    std::vector<std::optional<PlanTime>>* into;
  };

  /// Each of two times may be off by half its last place.
  [[nodiscard]] PlanTime rounding_error() const {
    if (std::ranges::any_of(columns_,
                            [](const Times& one) { return one.reader.has_clock_times(); }))
      return ticks_per_second_ * 0.999L;
    if (decimals_ > 9) return ticks_per_unit_ * 1e-6L;  // Rounded to 6 as they were read.
    // Where times recur, as 20 seconds do in minutes, a planner has to round them somewhere.
    const bool recurring = 1'000'000'000 % shop_.scale.ticks_per_unit != 0;
    const PlanTime places = recurring && decimals_ >= 2 ? static_cast<PlanTime>(decimals_) : 9;
    return ticks_per_unit_ * std::pow(10.0L, -places);
  }

  void read(const Row& row) {
    const std::string_view machine = id_in(table_.text(row, machine_));
    if (machine.empty() &&
        (is_total_label(row.cells[job_].text) || is_total_label(row.cells.front().text)))
      return;
    plan_.jobs.push_back(id_in(read_id(table_, row, job_, "job")));
    plan_.machines.push_back(machine);
    plan_.lines.push_back(row.line);
    for (Times& one : columns_) one.into->push_back(time(row, one.column, one.reader));
  }

  [[nodiscard]] std::string_view id_in(std::string_view cell) const {
    return table_.separator() != 0 ? without_formula_guard(cell) : cell;
  }

  std::optional<PlanTime> time(const Row& row, Column column, TimeColumn& times) {
    if (row.cells[column].blank()) return std::nullopt;
    const auto moment = times.moment(row, shop_.start);
    if (!moment) return std::nullopt;
    const std::string_view text = row.cells[column].text;
    const std::size_t mark = text.find_last_of(".,");
    if (mark != text.npos && is_digit(text.back()))
      decimals_ = std::max(decimals_, text.size() - mark - 1);
    const PlanTime ticks = moment->numerator * ticks_per_unit_ / moment->denominator;
    // A spreadsheet keeps 15 digits of a number.
    if (!table_.where().sheet.empty() && text.size() > 15)
      spreadsheet_error_ = std::max(spreadsheet_error_, ticks * 1e-14L);
    return ticks;
  }

  const Table& table_;
  const Shop& shop_;
  CellValues values_;
  PlanTime ticks_per_unit_;
  PlanTime ticks_per_second_;
  Column job_ = *table_.column("job");
  Column machine_ = *table_.column("machine");
  std::vector<Times> columns_;
  std::size_t decimals_ = 0;  ///< The most that a time has.
  PlanTime spreadsheet_error_ = 0;
  Plan plan_;
};

}  // namespace

Plan read_plan(const std::filesystem::path& file, const Shop& shop, const Config& config,
               Diagnostics& diagnostics, PlanTimes times) {
  TableSource source = config.plan;
  if (!file.empty()) source.use_file(file);
  source.settings = source.settings.or_else(config.settings);
  FoundTable found = locate_table(source, plan_table(), diagnostics);
  const TimeUnit unit = found.sheet.time_unit.value_or(shop.scale.unit);
  if (is_our_csv(found)) source.settings.decimal_mark = DecimalMark::point;
  const Table table(std::move(found), source, plan_table(), diagnostics);
  Plan plan = PlanReader(table, shop, unit, times).read();
  if (shop.now && shop.start && !plan.starts.empty())
    plan.has_other_start = counts_from_other_start(table, shop, unit);
  // In our own plans, the other columns only describe the jobs.
  const bool is_ours = std::ranges::all_of(
      std::array{"job", "machine", "start", "end"},
      [&](auto name) { return std::ranges::count(table.header().names, name) > 0; });
  if (times == PlanTimes::read && !is_ours) plan.unused_columns = warn_of_unused_columns(table);
  diagnostics.throw_if_errors();
  return plan;
}

}  // namespace eligo::host
