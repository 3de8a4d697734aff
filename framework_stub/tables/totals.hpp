#pragma once

#include <string_view>

namespace eligo::host {

/// "Total", "Grand total:", "Summe", "합계" and the like, with nothing else.
bool is_total_label(std::string_view text);

/// "Total (12 lots)" or "Line 2 subtotal", but also "Total knee replacement".
bool mentions_total(std::string_view text);

}  // namespace eligo::host
