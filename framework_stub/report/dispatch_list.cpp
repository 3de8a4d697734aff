#include "framework_stub/report/dispatch_list.hpp"

#include <set>

#include "framework_stub/base/text.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

std::vector<std::string> dispatch_headers(const Shop& shop, bool replanned) {
  std::vector<std::string> headers{"job", "machine", "start", "end"};
  if (shop.start) headers.insert(headers.end(), {"start_time", "end_time"});
  if (!shop.jobs.priorities.empty()) headers.emplace_back("priority");
  if (replanned) headers.emplace_back("moved_from");
  std::set<std::string> taken(headers.begin(), headers.end());
  for (const CarriedColumn& column : shop.jobs.carried) {
    std::string header = column.header;
    while (!header.empty() && !taken.insert(fold(header)).second) header.insert(0, "input_");
    headers.push_back(header);
  }
  return headers;
}

std::string_view moved_from(const Changes& changes, Job job) {
  const auto move = std::ranges::lower_bound(changes.moved, job, {}, &Move::job);
  return move != changes.moved.end() && move->job == job ? move->from : std::string_view();
}

std::vector<MachineLoad> machine_loads(const Result& result) {
  const Instance& instance = result.instance;
  const std::vector<MachineRow>& rows = instance.eligibility.machine_rows;
  std::vector<MachineLoad> loads;
  loads.reserve(instance.shop.machines.size());
  for (const ShopMachine& machine : instance.shop.machines) loads.push_back({&machine});
  for (Machine machine = 0; machine < rows.size(); ++machine) {
    MachineLoad& load = loads[rows[machine]];
    load.jobs = result.dispatch.jobs_on(machine);
    load.load = result.dispatch.load(machine);
    if (!load.jobs.empty()) load.end = load.machine->available_from + load.load;
  }
  for (const Machine machine : instance.bound.bottleneck.machines) {
    loads[rows[machine]].in_bottleneck = instance.bound.set_by_machines();
  }
  return loads;
}

}  // namespace eligo::host
