#pragma once

#include <span>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// The shop's rules for these jobs and machines alone, both ascending, numbered by their places in
/// the lists. Families and rows of times that none of them has are gone, and the horizon is part of
/// each machine's available_until.
Rules renumbered_rules(const Shop& shop, std::span<const Job> jobs,
                       std::span<const MachineRow> machines);

}  // namespace eligo::host
