// The present, and the times of an earlier plan, may fall between the ticks of today's shop. These
// divide its tick, which changes no run time. They throw BadInput if a time grows past max_ticks.
#pragma once

#include "framework_stub/shop/plan.hpp"
#include "framework_stub/values/fraction.hpp"

namespace eligo::host {

/// For a time in the shop's unit.
Ticks ticks_for(Fraction time, Shop& shop, const Location& where);

/// Afterwards the plan's times are whole ticks.
void put_on_ticks(Plan& plan, Shop& shop);

}  // namespace eligo::host
