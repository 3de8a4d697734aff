// Annealing and proving side by side, until the record is closed or the budget is spent.
//
// The search makes passes over the open goals, each pass from the best plan so far and longer than
// the one before, so that there is a good plan whenever it is stopped. Each thread anneals by
// itself, and their findings are merged in a fixed order after each round.
#pragma once

#include <functional>
#include <optional>

#include <eligo/options.hpp>

#include "plugin/search/meter.hpp"
#include "plugin/search/sequencing/record.hpp"

namespace eligo::search::sequencing {

/// Without a budget of work, the options must have a time limit, and the result is not repeatable.
StopReason improve(const Model& model, Record& record, const Options& options,
                   std::optional<Work> budget, const std::function<void()>& report_progress);

}  // namespace eligo::search::sequencing
