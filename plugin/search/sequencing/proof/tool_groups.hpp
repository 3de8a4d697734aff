#pragma once

#include <cstdint>
#include <vector>

#include "plugin/search/sequencing/proof/partial_plan.hpp"

namespace eligo::search::sequencing::proof {

/// Jobs of which tools let at most so many be under way at once.
struct ToolGroup {
  JobSet jobs;
  std::int64_t copies;
};

/// For a shop whose jobs fit a JobSet: the users of each tool, and cliques in which every two jobs
/// share a single tool. Only the few most crowded, and none that another or the machines imply.
std::vector<ToolGroup> tool_groups(const Model& model);

}  // namespace eligo::search::sequencing::proof
