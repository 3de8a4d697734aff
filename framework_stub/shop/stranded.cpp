#include "framework_stub/shop/stranded.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/shop/machine_check.hpp"
#include "framework_stub/shop/set_finder.hpp"
#include "plugin/capabilities/runs.hpp"

namespace eligo::host {
std::string machine_names(const Shop& shop, std::span<const Run> runs) {
  std::vector<std::string_view> ids;
  for (const MachineRow row : MachineSet(runs)) ids.emplace_back(shop.machines[row].id);
  return shorten(list_of(ids, 6), 200);
}

namespace {

std::string nearest_held(const Shop& shop, Capability missing) {
  std::vector<bool> held(shop.capabilities.size());
  for (const auto& implication : shop.implications) held[implication.second] = true;
  for (const ShopMachine& machine : shop.machines) {
    for (const Capability capability : machine.capabilities) held[capability] = true;
  }
  std::vector<std::string_view> names;
  for (Capability other = 0; other < held.size(); ++other) {
    if (held[other] && other != missing) names.push_back(shop.capabilities[other]);
  }
  return did_you_mean(shop.capabilities[missing], names);
}

/// `finder` has all machines, up or down.
std::string reason(const Shop& shop, const Requirement& requirement, SetFinder& finder) {
  if (shop.machines.empty()) return "there are no machines";
  std::vector<std::pair<std::string, SetId>> parts;
  for (const Capability capability : requirement.capabilities) {
    parts.emplace_back(quote(shop.capabilities[capability]), finder.having(capability));
    if (finder.sets()[parts.back().second].empty()) {
      return "no machine has " + parts.back().first + nearest_held(shop, capability);
    }
  }
  for (const Condition& condition : requirement.conditions) {
    parts.emplace_back(condition_text(shop, condition), finder.meeting(condition));
    if (finder.sets()[parts.back().second].empty()) return "no machine has " + parts.back().first;
  }
  if (requirement.timed) {
    if (requirement.timed->empty()) return "its row in `times` is empty";
    parts.emplace_back("its row in `times`", finder.named(*requirement.timed));
  }
  const SetId named = finder.named(requirement.named);
  std::vector<Run> left(finder.sets()[named].runs().begin(), finder.sets()[named].runs().end());
  for (const auto& [name, set] : parts) {
    std::vector<Run> fewer = intersect(left, finder.sets()[set].runs());
    if (fewer.empty()) {
      return fmt::format("{} rules out the last machines that are left: {}", name,
                         machine_names(shop, left));
    }
    left = std::move(fewer);
  }
  return fmt::format("only {} could, and {} down", machine_names(shop, left),
                     MachineSet(left).size() == 1 ? "it is" : "they are");
}

}  // namespace

StrandedReasons::StrandedReasons(const Shop& shop)
    : shop_(shop), rows_(all_rows(shop)), finder_(shop, shop.machines, rows_) {}

const std::string& StrandedReasons::of(RequirementId id) {
  const auto [known, fresh] = reasons_.try_emplace(id);
  if (fresh) known->second = reason(shop_, shop_.requirements[id], finder_);
  return known->second;
}

std::string describe_stranded(const Shop& shop, std::span<const Job> stranded) {
  std::map<RequirementId, std::vector<Job>> groups;
  std::size_t left_out = 0;
  for (const Job job : stranded) {
    const RequirementId id = shop.jobs.requirements[job];
    if (groups.size() < limits::messages || groups.contains(id)) {
      groups[id].push_back(job);
    } else {
      ++left_out;
    }
  }
  StrandedReasons reasons(shop);
  std::string text;
  for (const auto& [id, jobs] : groups) {
    std::vector<std::string> names(jobs.size());
    for (std::size_t i = 0; i < std::min<std::size_t>(jobs.size(), 5); ++i)
      names[i] = quote(shop.jobs.ids[jobs[i]]);
    const bool one = jobs.size() == 1;
    const Requirement requirement = shop.requirements[id];
    const bool is_free = requirement.requires_text.empty() && requirement.machines_text.empty();
    const std::string needs =
        is_free ? ""
                : fmt::format(", which {} {}", one ? "needs" : "need", quote(requirement.text()));
    text += (text.empty() ? "" : "\n") +
            located(shop.jobs.where(jobs.front()),
                    fmt::format("no machine can take {} {}{}: {}", one ? "job" : "jobs",
                                list_of(names, 5), needs, reasons.of(id)));
  }
  return left_out == 0 ? text : fmt::format("{}\nand {} more jobs have no machine", text, left_out);
}

}  // namespace eligo::host
