#include "framework_stub/shop/set_finder.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "framework_stub/base/limits.hpp"
#include "plugin/capabilities/runs.hpp"

namespace eligo::host {
namespace {

[[noreturn]] void refuse_runs() {
  throw BadInput("the eligible sets are " +
                 limits::past(limits::runs, "runs of neighbouring machines") +
                 "; sort the machine table so that similar machines are together");
}

SetId store(MachineSets& sets, std::span<const Run> runs) {
  if (sets.run_count() + runs.size() > limits::runs) refuse_runs();
  return sets.add(runs);
}

std::vector<Capability> required_capabilities(const Shop& shop) {
  std::vector<Capability> required;
  for (RequirementId id = 0; id < shop.requirements.size() && !shop.capabilities.empty(); ++id) {
    const auto capabilities = shop.requirements[id].capabilities;
    required.insert(required.end(), capabilities.begin(), capabilities.end());
  }
  return required;
}

}  // namespace

std::vector<MachineRow> all_rows(const Shop& shop) {
  std::vector<MachineRow> rows(shop.machines.size());
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

CapabilityGraph make_capability_graph(const Shop& shop, std::span<const ShopMachine> machines,
                                      std::span<const MachineRow> rows) {
  CapabilityGraph graph(static_cast<Machine>(rows.size()),
                        static_cast<Capability>(shop.capabilities.size()));
  for (Machine place = 0; place < rows.size(); ++place) {
    for (const Capability capability : machines[rows[place]].capabilities)
      graph.grant(place, capability);
  }
  for (const auto& [capability, implied] : shop.implications) graph.imply(capability, implied);
  return graph;
}

SetFinder::SetFinder(const Shop& shop, std::span<const ShopMachine> machines,
                     std::span<const MachineRow> rows)
    : machines_(machines), rows_(rows), places_before_(machines.size() + 1) {
  for (Machine place = 0; place < rows.size(); ++place) {
    places_before_[rows[place] + 1] = 1;
    if (const auto like = machines[rows[place]].named_like) named_like_.emplace_back(*like, place);
  }
  std::partial_sum(places_before_.begin(), places_before_.end(), places_before_.begin());
  try {
    Holders holders = make_capability_graph(shop, machines, rows)
                          .holders(required_capabilities(shop), limits::runs);
    sets_ = std::move(holders.sets);
    set_of_capability_ = std::move(holders.set_of);
  } catch (const std::length_error&) {
    refuse_runs();
  }
}

const NumberIndex& SetFinder::index_of(std::uint32_t attribute) {
  if (const auto known = indexes_.find(attribute); known != indexes_.end()) return known->second;
  std::vector<std::pair<double, Machine>> numbers;
  for (Machine place = 0; place < rows_.size(); ++place) {
    if (const auto number = machines_[rows_[place]].numbers[attribute])
      numbers.emplace_back(*number, place);
  }
  return indexes_.emplace(attribute, std::move(numbers)).first->second;
}

SetId SetFinder::at_places(std::uint32_t attribute, NumberIndex::Places places, bool outside) {
  const auto [entry, fresh] = selections_.try_emplace({attribute, places, outside});
  if (!fresh) return entry->second;
  const NumberIndex& index = index_of(attribute);
  std::vector<Run> runs;
  index.append_runs(outside ? NumberIndex::Places(0, places.first) : places, runs);
  if (outside) index.append_runs({places.second, index.all().second}, runs);
  unite(runs);
  return entry->second = store(sets_, runs);
}

SetId SetFinder::meeting(const Condition& condition) {
  return at_places(condition.attribute, index_of(condition.attribute).places(condition),
                   condition.comparison == Comparison::unequal);
}

/// Into runs_. No named rows stand for all.
void SetFinder::place_named(MachineSet named_rows) {
  runs_.clear();
  if (named_rows.empty() && !rows_.empty())
    runs_.push_back({0, static_cast<Machine>(rows_.size())});
  for (const Run run : named_rows.runs()) {
    const Run places{places_before_[run.begin], places_before_[run.end]};
    if (places.begin < places.end) runs_.push_back(places);
  }
  for (const auto& [row, place] : named_like_) {
    if (named_rows.contains(row)) runs_.push_back({place, place + 1});
  }
  unite(runs_);
}

SetId SetFinder::named(MachineSet named_rows) {
  place_named(named_rows);
  return store(sets_, runs_);
}

/// The bounds on one number are joined first: each alone may select far more machines.
std::vector<SetId> SetFinder::parts_of(const Requirement& requirement) {
  std::vector<SetId> parts;
  for (const Capability capability : requirement.capabilities) parts.push_back(having(capability));
  std::map<std::uint32_t, NumberIndex::Places> bounds;
  for (const Condition& condition : requirement.conditions) {
    if (condition.comparison == Comparison::unequal) {
      parts.push_back(meeting(condition));
      continue;
    }
    const auto places = index_of(condition.attribute).places(condition);
    auto& joined = bounds.try_emplace(condition.attribute, places).first->second;
    joined = {std::max(joined.first, places.first), std::min(joined.second, places.second)};
  }
  for (const auto& [attribute, places] : bounds)
    parts.push_back(at_places(attribute, places, false));
  std::ranges::sort(parts);
  return parts;
}

SetId SetFinder::intersection(const Requirement& requirement, std::span<const SetId> parts,
                              MachineSets& found) {
  if (requirement.timed && requirement.timed->empty()) return no_set;
  place_named(requirement.named);
  if (requirement.timed) {
    const std::vector<Run> named = runs_;
    place_named(*requirement.timed);
    runs_ = intersect(named, runs_);
  }
  for (const SetId part : parts) runs_ = intersect(runs_, sets_[part].runs());
  return runs_.empty() ? no_set : store(found, runs_);
}

SetId SetFinder::find(const Requirement& requirement, MachineSets& found) {
  if (requirement.capabilities.empty() && requirement.conditions.empty()) {
    return intersection(requirement, {}, found);
  }
  const std::vector<SetId> parts = parts_of(requirement);
  if (!requirement.named.empty() || requirement.timed)
    return intersection(requirement, parts, found);
  const auto [entry, fresh] = intersections_.try_emplace(parts);
  if (fresh) entry->second = intersection(requirement, parts, found);
  return entry->second;
}

}  // namespace eligo::host
