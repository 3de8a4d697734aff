#pragma once

#include <span>
#include <string>
#include <vector>

#include <eligo/problem.hpp>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/timings.hpp"
#include "framework_stub/pipeline/arranged_problem.hpp"
#include "framework_stub/shop/eligibility.hpp"
#include "framework_stub/shop/shop.hpp"
#include "plugin/eligibility/load_bound.hpp"
#include "plugin/eligibility/obstruction.hpp"

namespace eligo::host {

/// All that is known before solving. Jobs are numbered as in the shop, and machines as in
/// problem(): those that are up, in the table's order. Only solvers see the arrangement's numbers.
struct Instance {
  Shop shop;
  Eligibility eligibility;
  ArrangedProblem arrangement;
  LoadBound bound;
  Timings timings;

  [[nodiscard]] const Problem& problem() const { return eligibility.problem; }
  [[nodiscard]] bool consecutive() const { return arrangement.order().has_value(); }

  [[nodiscard]] const std::string& machine_id(Machine machine) const {
    return shop.machines[eligibility.machine_rows[machine]].id;
  }

  /// "T1, T2, T3 and 9 more", safe to print.
  [[nodiscard]] std::string machine_list(std::span<const Machine> machines, std::size_t most) const;
};

/// Finds a machine's row by its id.
StringIndex machine_index(const Shop& shop);

/// For each row of the shop's machine table, its number in the problem, or no_machine if it is
/// down.
std::vector<Machine> machines_by_row(const Shop& shop, const Eligibility& eligibility);

/// The obstruction's machines that one of its jobs can use.
std::vector<Machine> usable_machines(const Problem& problem, const Obstruction& obstruction,
                                     Job job);

/// Why no consecutive order exists, in the user's names: a few indented lines, safe to print.
std::string describe_obstruction(const Instance& instance, const Obstruction& obstruction);

}  // namespace eligo::host
