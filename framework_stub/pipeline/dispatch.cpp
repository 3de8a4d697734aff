#include "framework_stub/pipeline/dispatch.hpp"

#include <algorithm>
#include <cstdint>

namespace eligo::host {

namespace {

void sort_by_priority(std::span<Job> jobs, std::span<const Priority> priorities) {
  std::vector<std::uint64_t> keys;
  keys.reserve(jobs.size());
  for (const Job job : jobs) keys.push_back(std::uint64_t{priorities[job]} << 32 | job);
  std::ranges::sort(keys);
  std::ranges::transform(keys, jobs.begin(),
                         [](std::uint64_t key) { return static_cast<Job>(key); });
}

}  // namespace

Dispatch::Dispatch(const Problem& problem, const Assignment& machine_of,
                   std::span<const Priority> priorities)
    : jobs_(problem.machine_count(),
            [&](const auto& put) {
              for (Job job = 0; job < problem.job_count(); ++job) put(machine_of[job], job);
            }),
      loads_(problem.machine_count()) {
  for (Job job = 0; job < problem.job_count(); ++job) {
    loads_[machine_of[job]] += problem.duration(job);
  }
  if (priorities.empty()) return;
  for (Machine machine = 0; machine < problem.machine_count(); ++machine) {
    sort_by_priority(jobs_[machine], priorities);
  }
}

}  // namespace eligo::host
