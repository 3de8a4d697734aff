// Times of a shop, for messages.
#pragma once

#include <string>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// "412.5 minutes"
inline std::string length_text(const Shop& shop, Ticks length) {
  std::string_view unit = unit_name(shop.scale.unit);
  if (length == shop.scale.ticks_per_unit) unit.remove_suffix(1);
  return shop.scale.format(length).append(" ").append(unit);
}

/// "2026-03-02 14:30", or without a start "510 minutes".
inline std::string moment_text(const Shop& shop, Ticks time) {
  if (!shop.start || (time < 0 && !shop.start->has_date)) return length_text(shop, time);
  return shop.start->after(time, shop.scale).format_short();
}

}  // namespace eligo::host
