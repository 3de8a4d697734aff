// What rules out a plan before any solver is asked.
#pragma once

#include <string>
#include <vector>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

struct Misfit {
  Job job = 0;
  std::string reason;  ///< "needs 425 minutes; the longest open span is 270". Safe to print.
};

/// The jobs that no plan can hold, ascending: no machine may take them, or they do not fit even
/// into an empty shop, with the shortest setup that they could have.
std::vector<Misfit> find_misfits(const Shop& shop);

/// Throws CannotSchedule, with each job's row, for misfits and for fixed jobs that collide. Does
/// nothing where jobs may be left out.
void refuse_contradictions(const Shop& shop);

}  // namespace eligo::host
