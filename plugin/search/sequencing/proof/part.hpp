#pragma once

#include <span>

#include <eligo/model.hpp>

#include "plugin/search/sequencing/proof/least_setups.hpp"

namespace eligo::search::sequencing::proof {

// Both ask only whether the jobs can all be placed: any plan of theirs is optimal. If they have
// none, the whole model has none. The jobs ascend.

/// The jobs alone, numbered from 0, each with its least setup.
Model alone(const Model& model, std::span<const Job> jobs, std::span<const LeastSetup> setups);

/// The other jobs are optional, since one of them may shorten a setup.
Model among_others(const Model& model, std::span<const Job> jobs);

}  // namespace eligo::search::sequencing::proof
