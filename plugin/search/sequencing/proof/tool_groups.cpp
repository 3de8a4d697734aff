#include "plugin/search/sequencing/proof/tool_groups.hpp"

#include <algorithm>
#include <bit>
#include <functional>

namespace eligo::search::sequencing::proof {

namespace {

constexpr std::size_t most_groups = 8;

JobSet maximal_clique(JobSet clique, const std::vector<JobSet>& excluded_by) {
  for (Job job = 0; job < excluded_by.size(); ++job) {
    if ((clique & ~excluded_by[job]) == 0) clique |= only(job);
  }
  return clique;
}

}  // namespace

std::vector<ToolGroup> tool_groups(const Model& model) {
  std::vector<ToolGroup> groups;
  for (const std::int64_t count : model.rules().tool_counts) groups.push_back({0, count});
  for (const auto& use : model.rules().tool_uses) groups[use.tool].jobs |= only(use.job);
  std::vector<JobSet> excluded_by(model.job_count());
  for (const auto& [job, tool] : model.rules().tool_uses) {
    if (groups[tool].copies == 1) excluded_by[job] |= groups[tool].jobs;
  }
  std::erase_if(groups, [&](const ToolGroup& group) {
    return group.copies == 0 || group.copies >= model.machine_count() ||
           group.copies >= std::popcount(group.jobs);
  });
  for (ToolGroup& group : groups) {
    if (group.copies == 1) group.jobs = maximal_clique(group.jobs, excluded_by);
  }
  std::ranges::stable_sort(groups, std::greater{}, [](const ToolGroup& group) {
    return std::popcount(group.jobs) / static_cast<double>(group.copies);
  });
  std::vector<ToolGroup> kept;
  for (const ToolGroup& group : groups) {
    const auto implies = [&](const ToolGroup& other) {
      return (group.jobs & ~other.jobs) == 0 && other.copies <= group.copies;
    };
    if (kept.size() < most_groups && std::ranges::none_of(kept, implies)) kept.push_back(group);
  }
  return kept;
}

}  // namespace eligo::search::sequencing::proof
