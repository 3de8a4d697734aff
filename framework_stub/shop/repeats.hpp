#pragma once

#include <algorithm>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/tables/table.hpp"

namespace eligo::host {

/// Sorts entries by their key and keeps one of each. Entries with one key and two values are
/// reported, with `describe(entry)` as what they both give.
template <class Entry, class Key, class Value, class Describe>
void sort_without_repeats(std::vector<Entry>& entries, const Table& table, Key key,
                          Value Entry::*value, Describe describe) {
  const auto before = [&](const Entry& a, const Entry& b) { return key(a) < key(b); };
  if (!std::ranges::is_sorted(entries, before)) std::ranges::stable_sort(entries, before);
  const auto repeats = [&](const Entry& first, const Entry& later) {
    if (before(first, later)) return false;
    if (first.*value != later.*value) {
      table.diagnostics().error(table.where().at(later.line),
                                fmt::format("{} is also in row {}, with another value; keep one",
                                            describe(later), first.line));
    }
    return true;
  };
  entries.erase(std::unique(entries.begin(), entries.end(), repeats), entries.end());
}

}  // namespace eligo::host
