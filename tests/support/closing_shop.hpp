#pragma once

#include "plugin/sdk/conformance/tiny_shop.hpp"

namespace eligo::testing {

/// The same shop with two short shifts for each machine and no more, so that it may have no plan.
inline TinyShop closing_for_good(TinyShop shop, Rng& rng) {
  Rules& rules = shop.rules;
  rules.periods.assign(shop.core.machine_count(), 0);
  rules.machine_calendars.clear();
  rules.open_each_period.clear();
  rules.open_once.clear();
  for (Machine machine = 0; machine < shop.core.machine_count(); ++machine) {
    rules.machine_calendars.push_back(machine);
    for (const Ticks begin : {draw(rng, 0, 3), draw(rng, 6, 9)}) {
      rules.open_once.push_back({machine, begin, begin + draw(rng, 0, 6)});
    }
  }
  return shop;
}

}  // namespace eligo::testing
