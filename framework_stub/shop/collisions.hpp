#pragma once

#include <string>
#include <vector>

#include "framework_stub/shop/empty_shop.hpp"

namespace eligo::host {

/// A line for each moment at which jobs with a fixed start need more copies of a tool than there
/// are, or more of the same machines. It stops at limits::messages.
std::vector<std::string> describe_collisions(const Shop& shop, const EmptyShop& empty);

}  // namespace eligo::host
