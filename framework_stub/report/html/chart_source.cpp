#include "framework_stub/report/html/chart_source.hpp"

#include <algorithm>
#include <span>

#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {

ChartSource::ChartSource(const Result& run, const Explanation& explanation)
    : result(run),
      workload(explanation.workload),
      order(run.instance.arrangement.order().value_or(indices(workload.problem().machine_count()))),
      in_bottleneck(workload.shop().machines.size()),
      kind_confined(workload.kind_count()) {
  if (!run.instance.consecutive()) obstruction = find_obstruction(workload.problem());

  const Diagnosis& diagnosis = explanation.diagnosis;
  std::span<const Cut> cuts;
  if (diagnosis.bottleneck_binds()) cuts = diagnosis.bottlenecks;
  if (diagnosis.crowding_binds()) cuts = {&diagnosis.crowding->cut, 1};
  for (const Cut& cut : cuts) {
    if (workload.is_whole_shop(cut.machines)) continue;
    for (const MachineRow row : cut.machines) in_bottleneck[row] = true;
    for (const KindId kind : cut.kinds) kind_confined[kind] = true;
  }
  if (diagnosis.cause() == Cause::long_job && std::ranges::count(in_bottleneck, true) == 0) {
    for (const LongJob& long_job : diagnosis.long_jobs) long_jobs.push_back(long_job.job);
  }
}

std::size_t ChartSource::machines_a_row(const Detail& detail) const {
  constexpr std::size_t most_groups = 100;
  if (workload.shop().machines.size() <= detail.machines) return 1;
  return std::max<std::size_t>(2, divide_up(order.size(), most_groups));
}

}  // namespace eligo::host
