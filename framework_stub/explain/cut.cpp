#include "framework_stub/explain/cut.hpp"

#include <algorithm>
#include <utility>

namespace eligo::host {

Ticks EvenShare::end(Ticks grain) const {
  if (machines == 0) return 0;
  return static_cast<Ticks>(divide_up(total, Wide{grain} * machines)) * grain;
}

EvenShare share_evenly(Ticks work, std::span<const Ticks> free_times) {
  EvenShare share{.machines = 0, .total = work};
  for (const Ticks free_at : free_times) {
    if (Wide{free_at} * share.machines >= share.total) break;
    share.total += free_at;
    ++share.machines;
  }
  return share;
}

Cut::Cut(const Workload& workload, std::vector<MachineRow> rows)
    : machines(std::move(rows)), kinds(workload.confined_to(machines)) {
  for (const KindId kind : kinds) {
    jobs += workload.kinds()[kind].jobs;
    work += workload.kinds()[kind].work;
  }
  for (const MachineRow row : machines) {
    free_times.push_back(workload.shop().machines[row].available_from);
  }
  std::ranges::sort(machines);
  std::ranges::sort(free_times);
  share = share_evenly(work, free_times);
}

}  // namespace eligo::host
