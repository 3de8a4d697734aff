#pragma once

#include <vector>

#include <eligo/model.hpp>

namespace eligo::search::sequencing::proof {

/// For each machine, the first that differs from it only in when it is free and what it is set up
/// for. Costs a step for each job and eligible machine.
std::vector<Machine> first_twins(const Model& model);

}  // namespace eligo::search::sequencing::proof
