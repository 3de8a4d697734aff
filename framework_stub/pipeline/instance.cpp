#include "framework_stub/pipeline/instance.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {

std::string Instance::machine_list(std::span<const Machine> machines, std::size_t most) const {
  if (machines.size() == most + 1) ++most;  // "and 1 more" would save no room
  std::vector<std::string> ids(machines.size());
  for (std::size_t i = 0; i < std::min(most, ids.size()); ++i) {
    ids[i] = shorten(machine_id(machines[i]), 40);
  }
  return list_of(ids, most);
}

StringIndex machine_index(const Shop& shop) {
  StringIndex index;
  for (const ShopMachine& machine : shop.machines) index.add(machine.id);
  return index;
}

std::vector<Machine> machines_by_row(const Shop& shop, const Eligibility& eligibility) {
  std::vector<Machine> machines(shop.machines.size(), no_machine);
  for (Machine machine = 0; machine < eligibility.machine_rows.size(); ++machine) {
    machines[eligibility.machine_rows[machine]] = machine;
  }
  return machines;
}

std::vector<Machine> usable_machines(const Problem& problem, const Obstruction& obstruction,
                                     Job job) {
  std::vector<Machine> usable;
  for (const Run run : problem.eligible(job).runs()) {
    usable.insert(usable.end(), std::ranges::lower_bound(obstruction.machines, run.begin),
                  std::ranges::lower_bound(obstruction.machines, run.end));
  }
  return usable;
}

std::string describe_obstruction(const Instance& instance, const Obstruction& obstruction) {
  constexpr std::size_t most = 20;
  std::string text =
      fmt::format("  No order of {} keeps the machines of each of these jobs side by side:\n",
                  instance.machine_list(obstruction.machines, most));
  for (const Job job : std::span(obstruction.jobs).first(std::min(most, obstruction.jobs.size()))) {
    text += fmt::format(
        "    {} needs {}: {}\n", shorten(instance.shop.jobs.ids[job], 40),
        shorten(instance.shop.requirement_of(job).text(), 60),
        instance.machine_list(usable_machines(instance.problem(), obstruction, job), most));
  }
  if (obstruction.jobs.size() > most) {
    text += fmt::format("    and {} more, which `eligo check --format json` lists\n",
                        obstruction.jobs.size() - most);
  }
  return text + "  The conflict needs every one of these requirements and machines.";
}

}  // namespace eligo::host
