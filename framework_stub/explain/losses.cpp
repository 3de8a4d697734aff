#include "framework_stub/explain/losses.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

namespace eligo::host {
namespace {

/// By row, with the stranded jobs filled in.
std::vector<Loss> strandings(const Workload& workload) {
  std::vector<Loss> losses(workload.shop().machines.size());
  for (MachineRow row = 0; row < losses.size(); ++row) losses[row].machine = row;
  for (Job job = 0; job < workload.problem().job_count(); ++job) {
    const auto runs = workload.problem().eligible(job).runs();
    if (runs.size() == 1 && runs.front().end - runs.front().begin == 1) {
      losses[workload.row(runs.front().begin)].stranded.push_back(job);
    }
  }
  return losses;
}

std::optional<Span> solve_without(const Shop& shop, MachineRow row, Ticks bound_with_it,
                                  Resolver& resolver, double effort, const Deadline& deadline) {
  if (!resolver.has_time(deadline)) return std::nullopt;
  std::vector<ShopMachine> table = shop.machines;
  table[row].up = false;
  const Eligibility changed = derive_what_if(shop, table);
  const Ticks bound =
      std::max(load_bound_value(changed.problem), changed.stranded.empty() ? bound_with_it : 0);
  const auto result = resolver.solve(changed, bound, effort, deadline);
  return result ? std::optional(result->span) : std::nullopt;
}

}  // namespace

std::vector<Loss> assess_losses(const Workload& workload, const Diagnosis& diagnosis,
                                Resolver& resolver, double effort, const Deadline& deadline) {
  const Shop& shop = workload.shop();
  const auto type_of = [&](MachineRow row) {
    return std::pair(workload.fingerprint_of(row), shop.machines[row].available_from);
  };
  std::vector<Loss> losses = strandings(workload);
  std::erase_if(losses, [&](const Loss& loss) { return !shop.machines[loss.machine].up; });

  std::vector<bool> busy(shop.machines.size());
  for (const MachineRow row : resolver.schedule()) busy[row] = true;
  std::map<std::pair<std::uint64_t, Ticks>, std::optional<Span>> known;
  for (const Loss& loss : losses) {
    if (!busy[loss.machine]) known.emplace(type_of(loss.machine), diagnosis.span);
  }
  const auto assess = [&](MachineRow row) {
    const auto [place, is_new] = known.try_emplace(type_of(row));
    if (is_new) {
      place->second =
          solve_without(shop, row, diagnosis.span.lower_bound, resolver, effort, deadline);
    }
    return place->second;
  };
  // The bottleneck's machines first, in case time runs out.
  for (const Cut& cut : diagnosis.bottlenecks) std::ranges::for_each(cut.machines, assess);
  for (Loss& loss : losses) loss.after = assess(loss.machine);

  std::ranges::stable_sort(losses, std::greater{}, [](const Loss& loss) {
    return std::pair(loss.stranded.size(), loss.after ? loss.after->makespan : -1);
  });
  return losses;
}

}  // namespace eligo::host
