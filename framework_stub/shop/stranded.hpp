#pragma once

#include <span>
#include <string>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// A line for each requirement that no machine meets: its jobs, and the part of it that rules out
/// the last machines.
std::string describe_stranded(const Shop& shop, std::span<const Job> stranded);

}  // namespace eligo::host
