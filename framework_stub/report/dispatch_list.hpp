// The schedule as rows, machine by machine, for every format that lists it.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

struct DispatchRow {
  Job job = 0;
  std::string_view id;
  std::string_view machine;
  Ticks start = 0;
  Ticks end = 0;
};

/// job, machine, start and end; start_time and end_time if the shop has a start; priority if jobs
/// have one; moved_from if `replanned`; then the carried columns. One of those that repeats a name
/// gets "input_" in front.
std::vector<std::string> dispatch_headers(const Shop& shop, bool replanned);

/// The job's earlier machine, or nothing if it has not moved.
std::string_view moved_from(const Changes& changes, Job job);

template <class Visit>
void for_each_dispatch_row(const Result& result, const Visit& visit) {
  // A machine's jobs lie all over the job table. Fetching a batch at once lets the misses overlap.
  std::array<DispatchRow, 64> batch;
  const Instance& instance = result.instance;
  const Jobs& table = instance.shop.jobs;
  for (Machine machine = 0; machine < instance.problem().machine_count(); ++machine) {
    const std::string_view machine_id = instance.machine_id(machine);
    Ticks time = instance.problem().available_from()[machine];
    for (std::span<const Job> jobs = result.dispatch.jobs_on(machine); !jobs.empty();) {
      const std::size_t count = std::min(batch.size(), jobs.size());
      for (std::size_t i = 0; i < count; ++i) {
        batch[i] = {jobs[i], table.ids[jobs[i]], machine_id, time, time + table.durations[jobs[i]]};
        time = batch[i].end;
        __builtin_prefetch(batch[i].id.data());
      }
      for (std::size_t i = 0; i < count; ++i) visit(batch[i]);
      jobs = jobs.subspan(count);
    }
  }
}

/// Writes the rows under dispatch_headers. `cells` has text, time, clock, integer and end_row.
template <class Cells>
void write_dispatch_rows(const Result& result, Cells& cells) {
  const Shop& shop = result.instance.shop;
  for_each_dispatch_row(result, [&](const DispatchRow& row) {
    cells.text(row.id);
    cells.text(row.machine);
    cells.time(row.start);
    cells.time(row.end);
    if (shop.start) {
      cells.clock(shop.start->after(row.start, shop.scale));
      cells.clock(shop.start->after(row.end, shop.scale));
    }
    if (!shop.jobs.priorities.empty()) {
      const Priority priority = shop.jobs.priorities[row.job];
      priority == no_priority ? cells.text({}) : cells.integer(priority);
    }
    if (result.changes) cells.text(moved_from(*result.changes, row.job));
    for (const CarriedColumn& column : shop.jobs.carried) cells.text(column.cells[row.job]);
    cells.end_row();
  });
}

/// One row of the machine table, up or down, with what the schedule gives it.
struct MachineLoad {
  const ShopMachine* machine = nullptr;
  std::span<const Job> jobs{};
  Ticks load = 0;
  Ticks end = 0;  ///< Of its last job; zero if it has none.
  bool in_bottleneck = false;
};

std::vector<MachineLoad> machine_loads(const Result& result);

}  // namespace eligo::host
