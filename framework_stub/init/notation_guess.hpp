// What the tables leave open, and the readers never guess. Init may, since it shows its guesses.
#pragma once

#include <optional>

#include "framework_stub/init/shop_guess.hpp"
#include "framework_stub/values/clock_time.hpp"

namespace eligo::host {

/// Unknown if no date needs it. Otherwise the order that another date shows, or else the one that
/// puts the dates, and the start if there is one, into a far shorter span.
DateOrder guess_date_order(const ShopGuess& shop, const std::optional<ClockTime>& start);

/// Unknown if no number needs it. Otherwise the mark that the table's other numbers show, or else
/// the one that makes its quantities whole.
DecimalMark guess_decimal_mark(const TableGuess& table);

/// Nothing if the shop has no clock times. Otherwise the hour that `now` is in, but the beginning
/// of the day if there are times of day, and that of the first date if all are past.
std::optional<ClockTime> guess_start(const ShopGuess& shop, DateOrder order, ClockTime now);

}  // namespace eligo::host
