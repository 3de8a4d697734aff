#include "framework_stub/explain/workload.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <random>

#include "framework_stub/schedule/machine_rows.hpp"

namespace eligo::host {

Workload::Workload(const Instance& instance)
    : shop_(&instance.shop),
      problem_(instance.problem()),
      rows_(instance.eligibility.machine_rows),
      machines_(machines_by_row(instance.shop, instance.eligibility)) {
  group_jobs();
  take_fingerprints();
}

void Workload::group_jobs() {
  const Jobs& jobs = shop_->jobs;
  kinds_.resize(shop_->requirements.size());
  for (Job job = 0; job < jobs.size(); ++job) {
    JobKind& kind = kinds_[jobs.requirements[job]];
    if (kind.jobs++ == 0) kind.first_job = job;
    kind.work += jobs.durations[job];
  }
  kind_ids_.resize(kinds_.size());
  std::erase_if(kinds_, [](const JobKind& kind) { return kind.jobs == 0; });
  std::ranges::stable_sort(kinds_, std::greater{}, &JobKind::work);
  for (KindId kind = 0; kind < kind_count(); ++kind) {
    kind_ids_[jobs.requirements[kinds_[kind].first_job]] = kind;
  }
}

void Workload::take_fingerprints() {
  std::mt19937_64 words;
  std::vector<std::uint64_t> steps(rows_.size() + 1);
  for (KindId kind = 0; kind < kind_count(); ++kind) {
    const std::uint64_t word = kind_prints_.emplace_back(words());
    for (const Run run : eligible(kind).runs()) {
      steps[run.begin] += word;
      steps[run.end] -= word;
    }
  }
  std::partial_sum(steps.begin(), steps.end(), steps.begin());
  machine_prints_.resize(shop_->machines.size());
  for (Machine machine = 0; machine < rows_.size(); ++machine) {
    machine_prints_[row(machine)] = steps[machine];
  }
}

std::uint64_t Workload::fingerprint(std::span<const KindId> kinds) const {
  std::uint64_t sum = 0;
  for (const KindId kind : kinds) sum += kind_prints_[kind];
  return sum;
}

std::vector<MachineRow> Workload::rows(std::span<const Machine> machines) const {
  std::vector<MachineRow> found;
  found.reserve(machines.size());
  for (const Machine machine : machines) found.push_back(row(machine));
  std::ranges::sort(found);
  return found;
}

std::vector<KindId> Workload::confined_to(std::span<const MachineRow> rows) const {
  std::vector<bool> inside(shop_->machines.size());
  for (const MachineRow chosen : rows) inside[chosen] = true;
  std::vector<Machine> outside_before(rows_.size() + 1);
  for (Machine machine = 0; machine < rows_.size(); ++machine) {
    outside_before[machine + 1] = outside_before[machine] + (inside[row(machine)] ? 0 : 1);
  }
  const auto is_inside = [&](Run run) {
    return outside_before[run.begin] == outside_before[run.end];
  };
  std::vector<KindId> confined;
  for (KindId kind = 0; kind < kind_count(); ++kind) {
    if (std::ranges::all_of(eligible(kind).runs(), is_inside)) confined.push_back(kind);
  }
  return confined;
}

}  // namespace eligo::host
