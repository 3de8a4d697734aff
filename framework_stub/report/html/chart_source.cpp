#include "framework_stub/report/html/chart_source.hpp"

#include <algorithm>
#include <span>

#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {

ChartSource::ChartSource(const Result& run, const Findings& findings)
    : result(run),
      shop(run.instance.shop),
      rules(run.instance.rulebook()),
      workload(findings.plain ? &findings.plain->workload : nullptr),
      review(findings.review ? &*findings.review : nullptr),
      order(indices(static_cast<MachineRow>(shop.machines.size()))),
      place_of(order.size()),
      in_obstruction(order.size()),
      in_bottleneck(order.size()) {
  if (findings.plain) {
    order_plain_shop();
    mark_cause(findings.plain->diagnosis);
  }
  for (std::size_t place = 0; place < order.size(); ++place) place_of[order[place]] = place;
}

void ChartSource::order_plain_shop() {
  for (const MachineRow row : order) {
    if (!shop.machines[row].up) set_aside.push_back(row);
  }
  const Instance& instance = result.instance;
  order = instance.arrangement.order().value_or(indices(instance.problem().machine_count()));
  for (MachineRow& machine : order) machine = workload->row(machine);
  if (!instance.consecutive()) obstruction = find_obstruction(instance.problem());
  for (const Machine machine : obstruction.machines) in_obstruction[workload->row(machine)] = true;
}

void ChartSource::mark_cause(const Diagnosis& diagnosis) {
  kind_confined.resize(workload->kind_count());
  std::span<const Cut> cuts;
  if (diagnosis.bottleneck_binds()) cuts = diagnosis.bottlenecks;
  if (diagnosis.crowding_binds()) cuts = {&diagnosis.crowding->cut, 1};
  for (const Cut& cut : cuts) {
    if (workload->is_whole_shop(cut.machines)) continue;
    for (const MachineRow row : cut.machines) in_bottleneck[row] = true;
    for (const KindId kind : cut.kinds) kind_confined[kind] = true;
  }
  if (diagnosis.cause() == Cause::long_job && std::ranges::count(in_bottleneck, true) == 0) {
    for (const LongJob& long_job : diagnosis.long_jobs) long_jobs.push_back(long_job.job);
  }
}

std::size_t ChartSource::machines_a_row(const Detail& detail) const {
  constexpr std::size_t most_groups = 100;
  if (shop.machines.size() <= detail.machines) return 1;
  return std::max<std::size_t>(2, divide_up(order.size(), most_groups));
}

bool ChartSource::is_confined(Job job) const {
  return workload != nullptr &&
         (kind_confined[workload->kind_of(job)] || std::ranges::binary_search(long_jobs, job));
}

}  // namespace eligo::host
