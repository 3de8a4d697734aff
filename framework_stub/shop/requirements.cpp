#include "framework_stub/shop/requirements.hpp"

namespace eligo::host {
namespace {

template <class Item>
void append_list(std::vector<Item>& items, std::vector<std::uint32_t>& offsets,
                 std::span<const Item> list) {
  items.insert(items.end(), list.begin(), list.end());
  offsets.push_back(static_cast<std::uint32_t>(items.size()));
}

template <class Item>
std::span<const Item> list_at(const std::vector<Item>& items,
                              const std::vector<std::uint32_t>& offsets, RequirementId id) {
  return {items.data() + offsets[id], items.data() + offsets[id + 1]};
}

}  // namespace

bool Condition::holds_for(double number) const {
  switch (comparison) {
    case Comparison::less: return number < value;
    case Comparison::at_most: return number <= value;
    case Comparison::equal: return number == value;
    case Comparison::unequal: return number != value;
    case Comparison::at_least: return number >= value;
    default: return number > value;
  }
}

std::string Requirement::text() const {
  if (machines_text.empty())
    return std::string(!requires_text.empty() ? requires_text
                       : timed                ? "a machine with a time for it"
                                              : "any machine");
  return std::string(requires_text)
      .append(requires_text.empty() ? "machines " : " on machines ")
      .append(machines_text);
}

void Requirements::reserve(std::size_t count) {
  requires_texts_.reserve(count);
  machines_texts_.reserve(count);
  capability_offsets_.reserve(count + 1);
  condition_offsets_.reserve(count + 1);
}

RequirementId Requirements::add(const Requirement& requirement) {
  requires_texts_.push_back(requirement.requires_text);
  machines_texts_.push_back(requirement.machines_text);
  append_list(capabilities_, capability_offsets_, requirement.capabilities);
  append_list(conditions_, condition_offsets_, requirement.conditions);
  if (requirement.timed) {
    timed_sets_.resize(size());
    timed_sets_.emplace_back(timed_.add(requirement.timed->runs()));
  }
  return named_.add(requirement.named.runs());
}

Requirement Requirements::operator[](RequirementId id) const {
  const bool is_timed = id < timed_sets_.size() && timed_sets_[id];
  return {requires_texts_[id],
          machines_texts_[id],
          list_at(capabilities_, capability_offsets_, id),
          list_at(conditions_, condition_offsets_, id),
          named_[id],
          is_timed ? std::optional(timed_[*timed_sets_[id]]) : std::nullopt};
}

}  // namespace eligo::host
