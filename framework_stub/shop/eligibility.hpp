#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <vector>

#include <eligo/problem.hpp>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

struct Eligibility {
  /// Over the machines that are up, and the jobs that are not stranded, both in the tables' order.
  /// Jobs with the same requirement share a set.
  Problem problem;
  std::vector<MachineRow> machine_rows;  ///< Of each machine of the problem.
  std::vector<Job> stranded;             ///< The shop's jobs that no machine can take, ascending.
};

/// No job is stranded, so the problem's jobs are the shop's. Otherwise throws CannotSchedule, which
/// names the jobs and what rules the machines out.
Eligibility derive_eligibility(const Shop& shop);

/// With a changed copy of shop.machines, in which new machines come last. Stranded jobs are listed,
/// not refused.
Eligibility derive_what_if(const Shop& shop, std::span<const ShopMachine> machines);

/// Why that machine may not run the job, for a message: "it is down", "it lacks 'rf'", "its pins is
/// 256, and the job needs pins>=512". Empty if it may. Costs a sort of the implications.
std::string why_ineligible(const Shop& shop, Job job, MachineRow row);

/// The capability graph of all machines, up or down, as Graphviz DOT.
void write_capability_dot(const Shop& shop, std::ostream& out);

}  // namespace eligo::host
