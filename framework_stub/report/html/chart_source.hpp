// What the Gantt chart and the matrix are both made from.
#pragma once

#include <cstddef>
#include <vector>

#include "framework_stub/explain/explanation.hpp"
#include "framework_stub/pipeline/result.hpp"
#include "framework_stub/report/html/page_data.hpp"

namespace eligo::host {

/// How much a page shows before it aggregates.
struct Detail {
  std::size_t jobs = 0;        ///< With more, a bar is several jobs.
  std::size_t machines = 0;    ///< With more, a row is several machines.
  std::size_t columns = 0;     ///< Of those that the job table carries.
  std::size_t name_width = 0;  ///< Longer names are cut.
};

struct ChartSource {
  ChartSource(const Result& run, const Explanation& explanation);

  /// How many neighbouring machines share a row.
  [[nodiscard]] std::size_t machines_a_row(const Detail& detail) const;
  [[nodiscard]] bool lists_jobs(const Detail& detail) const {
    return machines_a_row(detail) == 1 && result.instance.problem().job_count() <= detail.jobs;
  }

  const Result& result;
  const Workload& workload;
  std::vector<Machine> order;  ///< A consecutive one, or else the table's.
  Obstruction obstruction;     ///< Empty if the order is consecutive.

  /// Nothing is marked where the bottleneck is the whole shop, or does not set the bound.
  std::vector<bool> in_bottleneck;  ///< By row of the machine table.
  std::vector<bool> kind_confined;
  std::vector<Job> long_jobs;  ///< Ascending. Marked only if no bottleneck is.
};

void add_gantt(PageData& page, const ChartSource& source, const Detail& detail);

/// The bars of a page that lists its jobs point into the kinds by their KindId.
void add_matrix(PageData& page, const ChartSource& source, const Detail& detail);

}  // namespace eligo::host
