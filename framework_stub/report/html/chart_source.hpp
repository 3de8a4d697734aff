// What the Gantt chart and the matrix are both made from.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/explain/findings.hpp"
#include "framework_stub/report/html/page_data.hpp"

namespace eligo::host {

/// How much a page shows before it aggregates.
struct Detail {
  std::size_t jobs = 0;        ///< With more, a bar is several jobs.
  std::size_t machines = 0;    ///< With more, a row is several machines.
  std::size_t columns = 0;     ///< Of a job's details that are text.
  std::size_t holders = 0;     ///< Of a tool that a job waits for.
  std::size_t closings = 0;    ///< Of all calendars together, and as many downtimes.
  std::size_t name_width = 0;  ///< Longer names are cut.

  [[nodiscard]] std::string name(std::string_view text) const { return shorten(text, name_width); }
};

/// The page has room for so many runs of eligible machines.
inline constexpr std::size_t most_eligible_runs = 20'000;

struct ChartSource {
  ChartSource(const Result& run, const Findings& findings);

  /// How many neighbouring machines share a row.
  [[nodiscard]] std::size_t machines_a_row(const Detail& detail) const;
  [[nodiscard]] bool lists_jobs(const Detail& detail) const {
    return machines_a_row(detail) == 1 && shop.jobs.size() <= detail.jobs;
  }

  /// Whether the job is one of those that set the bound.
  [[nodiscard]] bool is_confined(Job job) const;

  const Result& result;
  const Shop& shop;
  Rulebook rules;
  const Workload* workload;  ///< Null unless the shop is plain.
  const Review* review;      ///< Null in version 1, unless a job was asked for.

  /// A plain shop has the machines that are up in a consecutive order if there is one, and the
  /// others set aside. Any other shop has its table's order.
  std::vector<MachineRow> order;
  std::vector<MachineRow> set_aside;
  std::vector<std::size_t> place_of;  ///< Each row's in `order`.

  // The rest marks only a plain shop.
  Obstruction obstruction;           ///< Empty if the order is consecutive.
  std::vector<bool> in_obstruction;  ///< By row.

  /// Nothing is marked where the bottleneck is the whole shop, or does not set the bound.
  std::vector<bool> in_bottleneck;  ///< By row.
  std::vector<bool> kind_confined;
  std::vector<Job> long_jobs;  ///< Ascending. Marked only if no bottleneck is.

 private:
  void order_plain_shop();
  void mark_cause(const Diagnosis& diagnosis);
};

/// The rows and their bars, the tools, and the jobs that are left out.
void add_gantt(PageData& page, const ChartSource& source, const Detail& detail);

/// When the rows, which must be there, are closed or down.
void add_closings(PageData& page, const ChartSource& source, const Detail& detail);

/// For a plain shop. The bars of a page that lists its jobs point into the kinds by their KindId.
void add_matrix(PageData& page, const ChartSource& source, const Detail& detail);

}  // namespace eligo::host
