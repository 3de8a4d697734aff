#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <eligo/machine_sets.hpp>

#include "framework_stub/base/string_column.hpp"
#include "plugin/capabilities/capability_graph.hpp"

namespace eligo::host {

using RequirementId = std::uint32_t;

enum class Comparison { less, at_most, equal, unequal, at_least, greater };

/// In the order of Comparison.
inline constexpr std::array<std::string_view, 6> comparison_signs{"<", "<=", "=", "!=", ">=", ">"};

/// Such as pins>=512. A machine that lacks the number does not meet it.
struct Condition {
  std::uint32_t attribute = 0;  ///< Into Shop::attributes and ShopMachine::numbers.
  Comparison comparison = Comparison::equal;
  double value = 0;

  [[nodiscard]] bool holds_for(double number) const;
};

/// What a job asks of a machine: all of these must hold.
struct Requirement {
  std::string_view requires_text;  ///< The `requires` cell as written. May be empty.
  std::string_view machines_text;  ///< The `machines` cell as written. May be empty.
  std::span<const Capability> capabilities;
  std::span<const Condition> conditions;
  MachineSet named;                   ///< Rows of the machine table. Empty if the job names none.
  std::optional<MachineSet> timed{};  ///< The rows on which it has a time, if it is in `times`.

  /// "rf|pins>=512", "machines T1..T4", "rf on machines T1..T4" or "any machine". Not escaped.
  [[nodiscard]] std::string text() const;
};

/// The distinct requirements of a shop, stored compactly. Adding invalidates the views.
class Requirements {
 public:
  void reserve(std::size_t count);
  RequirementId add(const Requirement& requirement);

  [[nodiscard]] RequirementId size() const { return named_.size(); }
  Requirement operator[](RequirementId id) const;

 private:
  StringColumn requires_texts_;
  StringColumn machines_texts_;
  std::vector<Capability> capabilities_;
  std::vector<std::uint32_t> capability_offsets_{0};
  std::vector<Condition> conditions_;
  std::vector<std::uint32_t> condition_offsets_{0};
  MachineSets named_;
  MachineSets timed_;
  std::vector<std::optional<SetId>> timed_sets_;  ///< Up to the last requirement that has one.
};

}  // namespace eligo::host
