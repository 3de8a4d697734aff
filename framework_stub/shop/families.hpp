#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "framework_stub/base/string_index.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {

/// Numbers the families. Their names match regardless of case, but for a job's own id.
class Families {
 public:
  using Id = std::uint32_t;

  Id add(std::string_view name) {
    if (const auto known = names_.find(name)) return *known;
    const std::size_t folded = folded_.add(fold(name));
    if (folded == of_folded_.size()) of_folded_.push_back(names_.add(name));
    return of_folded_[folded];
  }

  /// For a job that names no family.
  Id add_own(std::string_view id) { return names_.add(id); }

  [[nodiscard]] std::optional<Id> find(std::string_view name) const {
    if (const auto known = names_.find(name)) return known;
    const auto folded = folded_.find(fold(name));
    return folded ? std::optional(of_folded_[*folded]) : std::nullopt;
  }

  /// Each as it was first spelled.
  [[nodiscard]] const StringColumn& names() const { return names_.strings(); }

 private:
  StringIndex names_;
  StringIndex folded_;
  std::vector<Id> of_folded_;
};

}  // namespace eligo::host
