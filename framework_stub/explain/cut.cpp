#include "framework_stub/explain/cut.hpp"

#include <algorithm>
#include <utility>

namespace eligo::host {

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
