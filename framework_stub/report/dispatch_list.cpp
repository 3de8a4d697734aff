#include "framework_stub/report/dispatch_list.hpp"

#include <set>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {

namespace {

constexpr std::array<DispatchColumns::Time, 3> booking_times{
    {{"setup_start", &Booking::setup_start}, {"start", &Booking::start}, {"end", &Booking::end}}};

}  // namespace

bool names_families(const Shop& shop) {
  for (Job job = 0; job < shop.rules.job_setups.size(); ++job) {
    if (shop.families[shop.rules.job_setups[job].family] != shop.jobs.ids[job]) return true;
  }
  return false;
}

std::string tools_text(const Rulebook& rules, Job job) {
  std::vector<std::string> names;
  for (const auto& use : rules.tools(job))
    names.push_back(shorten(rules.shop().tools[use.tool], 60));
  return list_of(names, 50);
}

DispatchColumns::DispatchColumns(const Shop& shop, bool is_replanned)
    : times(std::span(booking_times).last(shop.version == 1 ? 2 : 3)),
      family(names_families(shop)),
      due(!shop.rules.dues.empty()),
      priority(!shop.jobs.priorities.empty()),
      moved_from(is_replanned),
      reason(!shop.rules.optional.empty()),
      headers{"job", "machine"} {
  for (const Time& time : times) headers.emplace_back(time.name);
  if (shop.start) {
    for (const Time& time : times) headers.push_back(std::string(time.name) + "_time");
  }
  if (family) headers.emplace_back("family");
  if (due) headers.insert(headers.end(), {"due", "late_by"});
  if (priority) headers.emplace_back("priority");
  if (moved_from) headers.emplace_back("moved_from");
  if (reason) headers.emplace_back("reason");
  add_carried_headers(shop, headers);
}

void add_carried_headers(const Shop& shop, std::vector<std::string>& headers) {
  std::set<std::string> taken(headers.begin(), headers.end());
  for (const CarriedColumn& column : shop.jobs.carried) {
    std::string header = column.header;
    while (!header.empty() && !taken.insert(fold(header)).second) header.insert(0, "input_");
    headers.push_back(header);
  }
}

std::string_view moved_from(const Changes& changes, Job job) {
  const auto move = std::ranges::lower_bound(changes.moved, job, {}, &Move::job);
  return move != changes.moved.end() && move->job == job ? move->from : std::string_view();
}

std::vector<MachineLoad> machine_loads(const Result& result) {
  const Instance& instance = result.instance;
  const Rulebook rules = instance.rulebook();
  std::vector<MachineLoad> loads;
  loads.reserve(instance.shop.machines.size());
  for (MachineRow row = 0; row < instance.shop.machines.size(); ++row) {
    MachineLoad load{&instance.shop.machines[row], result.schedule.on(row)};
    for (const Booking& booking : load.jobs) {
      load.load += rules.run_in(booking);
      load.setups += booking.setup_start < booking.start ? 1 : 0;
      load.setup_time += rules.setup_in(booking);
      load.end = booking.end;
    }
    loads.push_back(load);
  }
  for (const Machine machine : instance.bound.bottleneck.machines) {
    loads[instance.eligibility.machine_rows[machine]].in_bottleneck =
        instance.bound.set_by_machines();
  }
  return loads;
}

}  // namespace eligo::host
