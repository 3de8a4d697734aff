// Prices for the machines' time: the duals of the assignment LP (van de Velde, 1993).
//
// Whatever the prices, each job costs at least what it does on its cheapest machine, and no
// deadline can be met whose rooms are worth less than all jobs. That test is made in integers.
//
// To find good ones, each job is shared among its machines, the more the cheaper they are, and a
// machine's price rises or falls with its load, as in Sinkhorn's scaling. The sharing grows ever
// sharper. Cost: O(pairs) for each of some hundred steps, where jobs that differ at most in their
// quantity count as one.
#pragma once

#include "plugin/search/assignment/load_problem.hpp"
#include "plugin/search/assignment/worker.hpp"
#include "plugin/search/meter.hpp"

namespace eligo::search {

/// Raises the record's bound, and offers it the shares as schedules. Takes about `budget`. With too
/// many pairs, the prices are just the speeds. Durations must be positive.
Prices price_machines(const LoadProblem& problem, Record& record, Work budget, Meter& meter);

}  // namespace eligo::search
