#include "framework_stub/shop/requirement_parser.hpp"

#include <array>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/shop/list_items.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

/// Each comes before those that it starts with.
constexpr std::array<std::pair<std::string_view, Comparison>, 11> sign_spellings{
    {{"<=", Comparison::at_most},
     {">=", Comparison::at_least},
     {"==", Comparison::equal},
     {"!=", Comparison::unequal},
     {"<>", Comparison::unequal},
     {"≤", Comparison::at_most},
     {"≥", Comparison::at_least},
     {"≠", Comparison::unequal},
     {"<", Comparison::less},
     {">", Comparison::greater},
     {"=", Comparison::equal}}};

std::size_t find_sign(std::string_view item) {
  std::size_t first = item.npos;
  for (const auto& [sign, comparison] : sign_spellings) first = std::min(first, item.find(sign));
  return first;
}

}  // namespace

RequirementParser::RequirementParser(const Table& jobs, CellValues& values, ShopDraft& draft)
    : table_(jobs), values_(values), draft_(draft), named_(jobs, draft, jobs.column("machines")) {
  const auto& attributes = draft.shop.attributes;
  // "Tonnage (t)" also answers to tonnage, unless another column has just that name.
  for (const bool whole : {true, false}) {
    const std::size_t taken = attribute_keys_.size();
    for (std::uint32_t i = 0; i < attributes.size(); ++i) {
      const auto key = attribute_keys_.add(whole ? header_key(attributes[i])
                                                 : split_note(attributes[i]).name_key);
      attributes_by_key_.resize(attribute_keys_.size());
      if (key >= taken) attributes_by_key_[key].push_back(i);
    }
  }
}

RequirementId RequirementParser::add(std::string_view requires_text, std::string_view machines_text,
                                     std::optional<MachineSet> timed, std::uint32_t line) {
  line_ = line;
  capabilities_.clear();
  conditions_.clear();
  if (!requires_text.empty()) add_needs(requires_text);
  return draft_.shop.requirements.add({requires_text, machines_text, capabilities_, conditions_,
                                       named_.parse(machines_text, line), timed});
}

void RequirementParser::add_needs(std::string_view cell) {
  const auto is_known = [&](std::string_view name) { return draft_.has_capability(name); };
  std::string_view waiting;  // The comma of width>=1,5 or load>=1,250 does not end the item.
  for_each_item(cell, is_known, [&](std::string_view item) {
    const char* const end = waiting.data() + waiting.size();
    if (!waiting.empty() && *end == ',' && item.data() == end + 1 && is_digit(waiting.back()) &&
        is_digit(item.front()) && find_sign(waiting) != item.npos && parse_plain<double>(item) &&
        !is_known(item)) {
      waiting = {waiting.data(), item.data() + item.size()};
    } else {
      add_need(std::exchange(waiting, item));
    }
  });
  add_need(waiting);
}

void RequirementParser::add_need(std::string_view item) {
  if (item.empty()) return;
  const std::size_t sign_at = find_sign(item);
  if (sign_at == item.npos || draft_.has_capability(item)) {
    capabilities_.push_back(draft_.capability(item));
  } else {
    add_condition(item, sign_at);
  }
}

void RequirementParser::add_condition(std::string_view item, std::size_t sign_at) {
  const std::string_view name = trim(item.substr(0, sign_at));
  const auto [sign, comparison] = *std::ranges::find_if(sign_spellings, [&](const auto& spelling) {
    return item.substr(sign_at).starts_with(spelling.first);
  });
  const std::string_view value = trim(item.substr(sign_at + sign.size()));
  const auto number = values_.number(value, CellKind::text, *table_.column("requires"));
  if (!number) {
    return report(
        fmt::format("in {}, {}", quote(item),
                    describe(number.fault, value, "a number; write a condition as in pins>=512")));
  }
  const auto attribute = find_attribute(name);
  if (!attribute) return;
  if (const auto fault = std::exchange(draft_.attribute_faults[*attribute], std::nullopt)) {
    table_.diagnostics().error(fault->where, fault->value);
  }
  draft_.used_attributes.insert(draft_.shop.attributes[*attribute]);
  conditions_.push_back({*attribute, comparison, number.value.to_double()});
}

std::optional<std::uint32_t> RequirementParser::find_attribute(std::string_view name) const {
  const auto key = attribute_keys_.find(header_key(name));
  if (key && attributes_by_key_[*key].size() == 1) return attributes_by_key_[*key].front();
  report(key ? fmt::format("the machines have several columns {}; rename all but one", quote(name))
             : fmt::format("the machines have no column {} to set a condition on{}", quote(name),
                           did_you_mean(name, draft_.shop.attributes)));
  return std::nullopt;
}

void RequirementParser::report(std::string_view message) const {
  table_.diagnostics().error(table_.where(line_, *table_.column("requires")), message);
}

}  // namespace eligo::host
