// A step of local search for times that differ by machine. It picks a machine that suits one of
// this machine's jobs, draws from both the jobs that lose least by changing sides, and makes the
// best of all exchanges among them.
//
// Besides lateness, all time costs its price. So work drifts to where it is done cheaply, which
// frees the time that the late machines need.
#pragma once

#include "plugin/search/assignment/local/trial.hpp"
#include "plugin/search/meter.hpp"
#include "plugin/search/random.hpp"

namespace eligo::search {

/// Never raises the trial's cost, and tells whether it fell.
bool barter(Trial& trial, Machine from, Random& random, Meter& meter);

}  // namespace eligo::search
