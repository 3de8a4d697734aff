// The schedule as rows, machine by machine, for every format that lists it.
#pragma once

#include <algorithm>
#include <array>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/pipeline/result.hpp"
#include "framework_stub/report/shortfalls.hpp"

namespace eligo::host {

/// Which columns the list has. Each but `times` is there only where it says something.
struct DispatchColumns {
  DispatchColumns(const Shop& shop, bool is_replanned);

  struct Time {
    std::string_view name;
    Ticks Booking::*member;
  };
  std::span<const Time> times;  ///< Each is followed, if the shop has a start, by its clock time.
  bool family;
  bool due;  ///< With late_by.
  bool priority;
  bool moved_from;
  bool reason;                       ///< Of a job that is left out.
  std::vector<std::string> headers;  ///< The carried columns come last.
};

/// Whether any job has a family other than its own id.
bool names_families(const Shop& shop);

/// "PC-WIFI6, chuck_2"
std::string tools_text(const Rulebook& rules, Job job);

/// Adds the headers of the carried columns. One that repeats a name gets "input_" in front.
void add_carried_headers(const Shop& shop, std::vector<std::string>& headers);

/// The job's earlier machine, or nothing if it has not moved.
std::string_view moved_from(const Changes& changes, Job job);

/// Calls visit(booking, the job's id).
template <class Visit>
void for_each_booking(const Result& result, const Visit& visit) {
  // A machine's jobs lie all over the job table. Fetching a batch at once lets the misses overlap.
  std::array<std::string_view, 64> ids;
  for (std::span<const Booking> rest = result.schedule.bookings(); !rest.empty();) {
    const std::size_t count = std::min(ids.size(), rest.size());
    for (std::size_t i = 0; i < count; ++i) {
      ids[i] = result.instance.shop.jobs.ids[rest[i].job];
      __builtin_prefetch(ids[i].data());
    }
    for (std::size_t i = 0; i < count; ++i) visit(rest[i], ids[i]);
    rest = rest.subspan(count);
  }
}

/// Writes the rows under the columns' headers, with the jobs that are left out at the end. `cells`
/// has text, time, clock, integer and end_row.
template <class Cells>
void write_dispatch_rows(const Result& result, const DispatchColumns& columns, Cells& cells) {
  const Shop& shop = result.instance.shop;
  const Rulebook rules = result.instance.rulebook();
  const auto end_row = [&](Job job, Ticks late_by, std::string_view reason) {
    if (columns.family) cells.text(shop.families[rules.family(job)]);
    if (columns.due) {
      rules.due(job) == never ? cells.text({}) : cells.time(rules.due(job));
      late_by == 0 ? cells.text({}) : cells.time(late_by);
    }
    if (columns.priority) {
      const Priority priority = shop.jobs.priorities[job];
      priority == no_priority ? cells.text({}) : cells.integer(priority);
    }
    if (result.changes) cells.text(moved_from(*result.changes, job));
    if (columns.reason) cells.text(reason);
    for (const CarriedColumn& column : shop.jobs.carried) cells.text(column.cells[job]);
    cells.end_row();
  };
  for_each_booking(result, [&](const Booking& booking, std::string_view id) {
    cells.text(id);
    cells.text(shop.machines[booking.machine].id);
    for (const auto& time : columns.times) cells.time(booking.*time.member);
    if (shop.start) {
      for (const auto& time : columns.times) {
        cells.clock(shop.start->after(booking.*time.member, shop.scale));
      }
    }
    end_row(booking.job, rules.late_by(booking), {});
  });
  for (const Job job : result.schedule.unplaced()) {
    cells.text(shop.jobs.ids[job]);
    for (std::size_t i = 0; i < 1 + columns.times.size() * (shop.start ? 2 : 1); ++i)
      cells.text({});
    end_row(job, 0, unplaced_reason(result, rules, job));
  }
}

/// One row of the machine table, up or down, with what the schedule gives it.
struct MachineLoad {
  const ShopMachine* machine = nullptr;
  std::span<const Booking> jobs{};
  Ticks load = 0;  ///< The time of its runs.
  std::size_t setups = 0;
  Ticks setup_time = 0;
  Ticks end = 0;  ///< Of its last job; zero if it has none.
  bool in_bottleneck = false;
};

std::vector<MachineLoad> machine_loads(const Result& result);

}  // namespace eligo::host
