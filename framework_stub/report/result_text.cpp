#include "framework_stub/report/result_text.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/changes_report.hpp"
#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/result_report.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

constexpr std::size_t most_jobs_listed = 30;
constexpr std::size_t most_shortfalls_listed = 10;

std::string table_time(const Shop& shop, Ticks time) {
  return shop.start ? moment_text(shop, time) : short_time(shop.scale, time);
}

void write_jobs_text(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  const bool setups = std::ranges::any_of(result.schedule.bookings(), [](const Booking& booking) {
    return booking.setup_start < booking.start;
  });
  TextTable table("ll" + std::string(setups ? 3 : 2, shop.start ? 'l' : 'r'));
  const auto add = [&](std::vector<std::string> row, std::string setup) {
    if (setups) row.insert(row.begin() + 2, std::move(setup));
    table.add(std::move(row));
  };
  add({"Machine", "Job", "Start", "End"}, "Setup");
  for_each_booking(result, [&](const Booking& booking, std::string_view id) {
    add({shorten(shop.machines[booking.machine].id, name_width), shorten(id, name_width),
         table_time(shop, booking.start), table_time(shop, booking.end)},
        booking.setup_start < booking.start ? table_time(shop, booking.setup_start) : "-");
  });
  table.write(sink);
}

/// After an empty line. `row_of` gives an item's cells.
void write_first_rows(Sink& sink, TextTable table, const auto& items, const auto& row_of) {
  if (items.empty()) return;
  const std::size_t shown = std::min(items.size(), most_shortfalls_listed);
  for (std::size_t i = 0; i < shown; ++i) table.add(row_of(items[i]));
  if (shown < items.size()) {
    table.add({fmt::format("… {} more, which --format json lists", items.size() - shown)});
  }
  sink.put('\n');
  table.write(sink);
}

void write_shortfalls_text(Sink& sink, const Result& result, std::span<const LateJob> late) {
  const Shop& shop = result.instance.shop;
  const Rulebook rules = result.instance.rulebook();
  const auto name = [&](Job job) { return shorten(shop.jobs.ids[job], name_width); };
  TextTable late_table(shop.start ? "llllr" : "llrrr");
  late_table.add({"Late job", "Machine", "Due", "End", "Late by"});
  write_first_rows(sink, late_table, late, [&](const LateJob& job) {
    return std::vector{name(job.booking.job),
                       shorten(shop.machines[job.booking.machine].id, name_width),
                       table_time(shop, job.due), table_time(shop, job.booking.end),
                       time_with_unit(shop.scale, job.late_by)};
  });
  TextTable unplaced_table("ll");
  unplaced_table.add({"Left out", "Reason"});
  write_first_rows(sink, unplaced_table, result.schedule.unplaced(), [&](Job job) {
    return std::vector{name(job), unplaced_reason(result, rules, job)};
  });
}

}  // namespace

void write_result_text(Sink& sink, const Result& result,
                       std::span<const std::filesystem::path> written) {
  const Job jobs = result.instance.shop.jobs.size();
  const std::vector<MachineLoad> loads = machine_loads(result);
  const std::vector<LateJob> late = late_jobs(result);
  write_summary_text(sink, result, loads, late.size());
  sink.put('\n');
  write_loads_text(sink, result, loads);
  if (!result.schedule.bookings().empty() && jobs <= most_jobs_listed) {
    sink.put('\n');
    write_jobs_text(sink, result);
  }
  write_shortfalls_text(sink, result, late);
  if (result.changes) {
    sink.put('\n');
    write_changes_text(sink, result);
  }
  std::vector<std::string> files;
  for (const auto& file : written) files.push_back(printable(file.string()));
  if (!files.empty()) {
    sink.print("\nWrote {}\n", list_of(files));
  } else if (jobs > most_jobs_listed) {
    sink.write(
        "\nFor every job, add --output plan.xlsx (or .csv, .json, .html) or --format csv.\n");
  }
}

}  // namespace eligo::host
