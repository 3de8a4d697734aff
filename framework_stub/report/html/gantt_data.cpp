// The rows and bars of the Gantt chart.
#include <algorithm>
#include <span>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/html/chart_source.hpp"

namespace eligo::host {
namespace {

class RowMaker {
 public:
  RowMaker(const ChartSource& source, const Detail& detail)
      : source_(source), shop_(source.workload.shop()), detail_(detail) {}

  [[nodiscard]] PageRow of_machine(Machine machine) const {
    PageRow row = totals({&machine, 1});
    describe(row, shop_.machines[source_.workload.row(machine)]);
    std::vector<Job> in_order;
    for (const Booking& booking : bookings_on(machine)) in_order.push_back(booking.job);
    const std::span<const Job> jobs = in_order;
    const std::size_t most_bars = std::clamp<std::size_t>(10'000 / source_.order.size(), 1, 24);
    const std::size_t step = source_.lists_jobs(detail_) ? 1 : divide_up(jobs.size(), most_bars);
    for (std::size_t first = 0; first < jobs.size(); first += step) {
      const Ticks start = row.bars.empty() ? row.free : row.bars.back().end;
      row.bars.push_back(bar_of(jobs.subspan(first, std::min(step, jobs.size() - first)), start));
    }
    return row;
  }

  [[nodiscard]] PageRow of_group(std::span<const Machine> machines) const {
    PageRow row = totals(machines);
    const Instance& instance = source_.result.instance;
    row.name = name(instance.machine_id(machines.front()));
    if (machines.size() > 1) row.name += " … " + name(instance.machine_id(machines.back()));
    if (row.jobs == 0) return row;
    Ticks first_end = row.end;
    for (const Machine machine : machines) first_end = std::min(first_end, end_of(machine));
    row.bars.push_back({counted(row.jobs, "job"), row.free, first_end, row.bottleneck});
    if (first_end < row.end) {
      row.bars.push_back({"some still busy", first_end, row.end, row.bottleneck, true});
    }
    return row;
  }

  void describe(PageRow& row, const ShopMachine& machine) const {
    std::vector<std::string_view> capabilities;
    capabilities.reserve(machine.capabilities.size());
    for (const Capability own : machine.capabilities)
      capabilities.push_back(shop_.capabilities[own]);
    row.name = name(machine.id);
    row.capabilities = name(list_of(capabilities));
  }

  [[nodiscard]] std::string name(std::string_view text) const {
    return shorten(text, detail_.name_width);
  }

  [[nodiscard]] std::span<const CarriedColumn> columns() const {
    return std::span(shop_.jobs.carried)
        .first(std::min(detail_.columns, shop_.jobs.carried.size()));
  }

 private:
  [[nodiscard]] Ticks free_at(Machine machine) const {
    return source_.workload.problem().available_from()[machine];
  }
  [[nodiscard]] Ticks end_of(Machine machine) const {
    return bookings_on(machine).empty() ? free_at(machine) : bookings_on(machine).back().end;
  }
  [[nodiscard]] std::span<const Booking> bookings_on(Machine machine) const {
    return source_.result.schedule.on(source_.workload.row(machine));
  }

  [[nodiscard]] PageRow totals(std::span<const Machine> machines) const {
    const Result& result = source_.result;
    PageRow row{.name = {}, .machines = machines.size(), .free = max_ticks};
    for (const Machine machine : machines) {
      const std::size_t jobs = bookings_on(machine).size();
      row.bottleneck |= source_.in_bottleneck[source_.workload.row(machine)];
      row.obstruction |= std::ranges::binary_search(source_.obstruction.machines, machine);
      row.free = std::min(row.free, free_at(machine));
      if (jobs > 0) row.end = std::max(row.end, end_of(machine));
      row.jobs += jobs;
      row.work += end_of(machine) - free_at(machine);
      row.open += std::max(0.0, shop_.scale.in_units(result.standing.makespan - free_at(machine)));
    }
    return row;
  }

  [[nodiscard]] PageBar bar_of(std::span<const Job> jobs, Ticks start) const {
    PageBar bar{name(shop_.jobs.ids[jobs.front()]), start, start};
    Ticks confined = 0;
    for (const Job job : jobs) {
      bar.end += shop_.jobs.durations[job];
      if (source_.kind_confined[source_.workload.kind_of(job)] ||
          std::ranges::binary_search(source_.long_jobs, job)) {
        confined += shop_.jobs.durations[job];
        bar.confined = true;
      }
    }
    bar.confined &= 2 * confined >= bar.end - start;
    if (source_.lists_jobs(detail_)) {
      bar.kind = source_.workload.kind_of(jobs.front());
      for (const CarriedColumn& column : columns())
        bar.cells.push_back(name(column.cells[jobs[0]]));
    } else if (jobs.size() > 1) {
      bar.first = std::exchange(bar.name, counted(jobs.size(), "job"));
      bar.last = name(shop_.jobs.ids[jobs.back()]);
    }
    return bar;
  }

  const ChartSource& source_;
  const Shop& shop_;
  const Detail& detail_;
};

void add_each_machine(PageData& page, const ChartSource& source, const RowMaker& maker) {
  for (const Machine machine : source.order) page.rows.push_back(maker.of_machine(machine));
  for (const ShopMachine& machine : source.workload.shop().machines) {
    if (!machine.up) maker.describe(page.rows.emplace_back(PageRow{{}, 1, true}), machine);
  }
}

void add_groups(PageData& page, const ChartSource& source, const RowMaker& maker,
                std::size_t size) {
  const std::span order(source.order);
  for (std::size_t first = 0; first < order.size(); first += size) {
    page.rows.push_back(maker.of_group(order.subspan(first, std::min(size, order.size() - first))));
  }
  const std::size_t down = source.workload.shop().machines.size() - order.size();
  if (down > 0) page.rows.push_back({counted(down, "machine"), down, true});
}

}  // namespace

void add_gantt(PageData& page, const ChartSource& source, const Detail& detail) {
  const RowMaker maker(source, detail);
  const std::size_t group = source.machines_a_row(detail);
  page.grouped = !source.lists_jobs(detail);
  page.confined_means =
      source.long_jobs.empty() ? "can run only on the bottleneck" : "cannot end before the bound";
  for (const CarriedColumn& column : maker.columns())
    page.columns.push_back(maker.name(column.header));

  const char* const elsewhere = "The CSV, JSON and .xlsx outputs list every job.";
  if (group > 1) {
    add_groups(page, source, maker, group);
    page.gantt_note =
        fmt::format("Each row stands for up to {}. {}", counted(group, "machine"), elsewhere);
  } else {
    add_each_machine(page, source, maker);
    if (page.grouped) {
      page.gantt_note = fmt::format("A bar stands for several jobs in a row. {}", elsewhere);
    }
  }
}

}  // namespace eligo::host
