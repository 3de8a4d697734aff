// Jobs of which every two share a single tool, or their only machine, run one after another. So the
// work of any such clique bounds the makespan, and a heavy one need not be proved the heaviest.
//
// Jobs with the same needs are one vertex. A tabu search pushes a vertex into the clique and drops
// those that it does not meet (Zhou, Hao and Goëffon, 2017), in O(vertices) for each change.
#pragma once

#include <memory>

#include "plugin/search/sequencing/proof/provers.hpp"

namespace eligo::search::sequencing::proof {

std::unique_ptr<Prover> clique_search(const Model& model);

}  // namespace eligo::search::sequencing::proof
