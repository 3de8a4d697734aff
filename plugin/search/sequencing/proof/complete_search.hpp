#pragma once

#include <memory>

#include "plugin/search/sequencing/proof/provers.hpp"

namespace eligo::search::sequencing::proof {

/// Proves a small shop optimal or impossible. It retires if its progress shows that it cannot end.
std::unique_ptr<Prover> complete_search(const Model& model);

/// While there is no plan, tries each job that the record lacks with the few that are most in its
/// way.
std::unique_ptr<Prover> conflict_search(const Model& model);

}  // namespace eligo::search::sequencing::proof
