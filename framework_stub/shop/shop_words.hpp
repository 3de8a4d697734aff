// Times of a shop, for messages.
#pragma once

#include <optional>
#include <string>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// "412.5 minutes"
inline std::string length_text(const Shop& shop, Ticks length) {
  std::string_view unit = unit_name(shop.scale.unit);
  if (length == shop.scale.ticks_per_unit) unit.remove_suffix(1);
  return shop.scale.format(length).append(" ").append(unit);
}

/// Nothing if the shop has no start, or the time lies before a start that has no date.
inline std::optional<ClockTime> clock_at(const Shop& shop, Ticks time) {
  if (!shop.start) return std::nullopt;
  ClockTime clock = shop.start->after(time < 0 ? -time : time, shop.scale);
  if (time < 0) clock.seconds = 2 * shop.start->seconds - clock.seconds;
  return time >= 0 || clock.seconds >= 0 ? std::optional(clock) : std::nullopt;
}

/// "2026-03-02 14:30", or without a clock time "510 minutes".
inline std::string moment_text(const Shop& shop, Ticks time) {
  const auto clock = clock_at(shop, time);
  return clock ? clock->format_short() : length_text(shop, time);
}

}  // namespace eligo::host
