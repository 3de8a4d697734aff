#include "plugin/search/assignment/cores.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "plugin/eligibility/buckets.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/eligibility/work_flow.hpp"

namespace eligo::search {

namespace {

std::size_t largest_core(Machine machine_count) { return std::min(machine_count * 7 / 8, 500U); }

}  // namespace

Cores overloaded_cores(const LoadProblem& problem, Meter& meter) {
  // A flow cannot be paused, and the cuts of a larger problem are too large to solve anyway.
  if (problem.job_count() > 5000) return {};
  const Bottleneck bottleneck = load_bound(problem, problem.open()).bottleneck;
  Cores cores{bottleneck.machines};
  WorkFlow flow(problem);
  for (const Ticks part : {256, 64, 16}) {
    if (!flow.fill(problem.open().rooms(bottleneck.bound - 1 - bottleneck.bound / part)))
      cores.push_back(flow.overloaded());
  }
  meter.charge(500 * Work{problem.job_count()});
  std::erase_if(
      cores, [&](const auto& core) { return core.size() > largest_core(problem.machine_count()); });
  return cores;
}

Cores hot_cores(const Weights& weights, Machine machine_count, Random& random) {
  std::vector<Machine> hottest = indices(machine_count);
  std::ranges::stable_sort(hottest, std::greater(), [&](Machine i) { return weights.heat(i); });
  Cores cores;
  for (std::size_t size = 2; size <= largest_core(machine_count);) {
    const auto core = std::span(hottest).first(size);
    std::ranges::sort(cores.emplace_back(core.begin(), core.end()));
    size += 1 + size / 4 + random.below(2U);
  }
  return cores;
}

}  // namespace eligo::search
