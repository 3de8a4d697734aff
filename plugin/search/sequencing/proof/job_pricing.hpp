// Raises the open goal's bound by seeking the best prices for a Relaxation: first on a coarse grid
// of time, then on finer ones for as long as they fit in memory. For `tardiness` and `flow_time` it
// then branches on when jobs end, always where the bound is least.
#pragma once

#include <memory>

#include "plugin/search/sequencing/proof/provers.hpp"

namespace eligo::search::sequencing::proof {

std::unique_ptr<Prover> job_pricing(const Model& model);

}  // namespace eligo::search::sequencing::proof
