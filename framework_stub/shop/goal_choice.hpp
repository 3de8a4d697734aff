#pragma once

#include <vector>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// The config's goals, or the default for this shop. Warns of one that can decide nothing.
std::vector<Goal> choose_goals(const Config& config, const Shop& shop, Diagnostics& diagnostics);

}  // namespace eligo::host
