#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "framework_stub/base/string_column.hpp"

namespace eligo::host {

/// Numbers distinct strings from 0, in the order in which they come.
class StringIndex {
 public:
  StringIndex() = default;

  /// If no string repeats, each one's number is its place in the column.
  explicit StringIndex(const StringColumn& strings);

  /// The number of `text`, which is added if it is new.
  std::uint32_t add(std::string_view text);

  [[nodiscard]] std::optional<std::uint32_t> find(std::string_view text) const;

  [[nodiscard]] const StringColumn& strings() const { return strings_; }
  [[nodiscard]] std::size_t size() const { return strings_.size(); }

 private:
  StringColumn strings_;
  std::vector<std::uint64_t> slots_ = std::vector<std::uint64_t>(16);
};

/// For each string, the place of the first one that equals it. Takes linear time, and works within
/// the processor's cache however long the column is.
std::vector<std::uint32_t> first_occurrences(const StringColumn& strings);

}  // namespace eligo::host
