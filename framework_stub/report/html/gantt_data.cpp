// The rows and bars of the Gantt chart.
#include <algorithm>
#include <span>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/text.hpp"
#include "framework_stub/report/html/job_data.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {
namespace {

class GanttMaker {
 public:
  GanttMaker(PageData& page, const ChartSource& source, const Detail& detail)
      : page_(page), source_(source), detail_(detail), jobs_(page, source, detail) {}

  void add_each_machine() {
    for (const MachineRow machine : source_.order) page_.rows.push_back(of_machine(machine));
    for (const MachineRow machine : source_.set_aside) page_.rows.push_back(of_machine(machine));
  }

  void add_groups(std::size_t size) {
    for (std::span rest(source_.order); !rest.empty();) {
      const std::span group = rest.first(std::min(size, rest.size()));
      page_.rows.push_back(of_group(group));
      rest = rest.subspan(group.size());
    }
    const std::size_t down = source_.set_aside.size();
    if (down > 0) page_.rows.push_back({counted(down, "machine"), down, true});
  }

  void add_contested_tools() {
    for (const auto& [tool, usage, waited_for] : source_.review->tools) {
      const ToolRecord& record = source_.review->ledger->tools[tool];
      if (!record.contested) continue;
      PageTool row{tool, detail_.name(shop_.tools[tool]), shop_.rules.tool_counts[tool],
                   static_cast<double>(waited_for)};
      for (const Lane& copy : record.copies) {
        std::vector<Job>& holders = row.copies.emplace_back();
        for (const Booking& booking : copy.bookings()) holders.push_back(booking.job);
      }
      page_.tools.push_back(std::move(row));
    }
  }

  void add_shortfalls() {
    constexpr std::size_t most_listed = 200;
    std::vector<Job> left_out = left_out_jobs(source_.result, rules_);
    page_.left_out_count = left_out.size();
    // The search finds those that the list has no room for.
    if (page_.grouped) left_out.resize(std::min(left_out.size(), most_listed));
    for (const Job job : left_out) page_.left_out.push_back(jobs_.left_out(job));
    if (page_.grouped) return;
    for (const LateJob& late : late_jobs(source_.result)) {
      if (page_.latest.size() == most_listed) break;
      page_.latest.push_back(
          {late.booking.job, main_cause_in_words(*source_.review->ledger, late.booking.job)});
    }
  }

 private:
  PageRow of_machine(MachineRow machine) {
    PageRow row = totals({&machine, 1});
    describe(row, machine);
    const std::span bookings = source_.result.schedule.on(machine);
    if (!page_.grouped) {
      for (const Booking& booking : bookings) row.bars.push_back(jobs_.placed(booking));
      return row;
    }
    const std::size_t most_bars = std::clamp<std::size_t>(10'000 / shop_.machines.size(), 1, 24);
    const std::size_t step = divide_up(bookings.size(), most_bars);
    for (std::size_t first = 0; first < bookings.size(); first += step) {
      row.bars.push_back(bar_of(bookings.subspan(first, std::min(step, bookings.size() - first))));
    }
    return row;
  }

  [[nodiscard]] PageRow of_group(std::span<const MachineRow> machines) const {
    PageRow row = totals(machines);
    row.name = detail_.name(shop_.machines[machines.front()].id);
    if (machines.size() > 1) row.name += " … " + detail_.name(shop_.machines[machines.back()].id);
    if (row.jobs == 0) return row;
    Ticks first_end = row.end;
    for (const MachineRow machine : machines) first_end = std::min(first_end, end_of(machine));
    row.bars.push_back({counted(row.jobs, "job"), row.free, row.free, first_end, row.bottleneck});
    if (first_end < row.end) {
      row.bars.push_back({"some still busy", first_end, first_end, row.end, row.bottleneck, true});
    }
    return row;
  }

  void describe(PageRow& row, MachineRow machine) const {
    const ShopMachine& own = shop_.machines[machine];
    std::vector<std::string_view> capabilities;
    capabilities.reserve(own.capabilities.size());
    for (const Capability one : own.capabilities) capabilities.push_back(shop_.capabilities[one]);
    row.name = detail_.name(own.id);
    row.capabilities = detail_.name(list_of(capabilities));
    row.down = !own.up;
    row.pauses = rules_.breaks(machine) == Breaks::pause;
    if (rules_.available_until(machine) < page_.makespan)
      row.until = rules_.available_until(machine);
    if (rules_.calendar(machine) != Rules::none) row.calendar = rules_.calendar(machine);
  }

  [[nodiscard]] Ticks end_of(MachineRow machine) const {
    const std::span bookings = source_.result.schedule.on(machine);
    return bookings.empty() ? shop_.machines[machine].available_from : bookings.back().end;
  }

  [[nodiscard]] PageRow totals(std::span<const MachineRow> machines) const {
    PageRow row{.name = {}, .machines = machines.size(), .free = max_ticks};
    for (const MachineRow machine : machines) {
      const Ticks free = shop_.machines[machine].available_from;
      row.bottleneck |= source_.in_bottleneck[machine];
      row.obstruction |= source_.in_obstruction[machine];
      row.free = std::min(row.free, free);
      if (shop_.machines[machine].up && free < page_.makespan) {
        row.open += static_cast<double>(page_.makespan - free);
      }
      for (const Booking& booking : source_.result.schedule.on(machine)) {
        ++row.jobs;
        row.work += static_cast<double>(rules_.run_in(booking));
        row.end = std::max(row.end, booking.end);
      }
    }
    return row;
  }

  [[nodiscard]] PageBar bar_of(std::span<const Booking> bookings) const {
    const Ticks start = bookings.front().setup_start;
    PageBar bar{detail_.name(shop_.jobs.ids[bookings.front().job]), start, start,
                bookings.back().end};
    Ticks confined = 0;
    for (const Booking& booking : bookings) {
      bar.late += rules_.late_by(booking) > 0 ? 1 : 0;
      if (!source_.is_confined(booking.job)) continue;
      confined += booking.end - booking.start;
      bar.confined = true;
    }
    bar.confined &= 2 * confined >= bar.end - start;
    if (bookings.size() > 1) {
      bar.first = std::exchange(bar.name, counted(bookings.size(), "job"));
      bar.last = detail_.name(shop_.jobs.ids[bookings.back().job]);
    }
    return bar;
  }

  PageData& page_;
  const ChartSource& source_;
  const Detail& detail_;
  const Shop& shop_ = source_.shop;
  const Rulebook& rules_ = source_.rules;
  JobDescriber jobs_;
};

}  // namespace

void add_gantt(PageData& page, const ChartSource& source, const Detail& detail) {
  page.grouped = !source.lists_jobs(detail);
  page.confined_means =
      source.long_jobs.empty() ? "can run only on the bottleneck" : "cannot end before the bound";
  GanttMaker maker(page, source, detail);
  if (const std::size_t group = source.machines_a_row(detail); group > 1) {
    maker.add_groups(group);
    page.gantt_notes.push_back("Each row stands for up to " + counted(group, "machine") + ".");
  } else {
    maker.add_each_machine();
    if (page.grouped) page.gantt_notes.emplace_back("A bar stands for several jobs in a row.");
  }
  if (source.review != nullptr) maker.add_shortfalls();
  if (page.grouped) {
    page.gantt_notes.emplace_back("The CSV, JSON and .xlsx outputs list every job.");
  } else if (source.review != nullptr) {
    maker.add_contested_tools();
  }
}

}  // namespace eligo::host
