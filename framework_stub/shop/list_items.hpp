#pragma once

#include <string_view>

#include "framework_stub/base/text.hpp"

namespace eligo::host {

/// Visits the trimmed parts of `text` between separators, but no empty ones.
template <class IsSeparator, class Visit>
void for_each_part(std::string_view text, IsSeparator is_separator, Visit visit) {
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = ++end) {
    while (end < text.size() && !is_separator(text, end)) ++end;
    const std::string_view part = trim(text.substr(begin, end - begin));
    if (!part.empty()) visit(part);
  }
}

/// Visits the items of a cell, which |, a line break, ; or , separate. A known name may itself have
/// a separator in it. A dash alone is an empty cell, unless it is a known name.
template <class IsKnown, class Visit>
void for_each_item(std::string_view cell, IsKnown is_known, Visit visit) {
  const auto is_strong = [](std::string_view text, std::size_t i) {
    return text[i] == '|' || text[i] == '\n' || text[i] == '\r';
  };
  const auto is_weak = [](std::string_view text, std::size_t i) {
    return text[i] == ',' || text[i] == ';';
  };
  if (cell == "-" && !is_known(cell)) return;
  if (cell.find('|') != cell.npos && is_known(cell)) return visit(cell);
  for_each_part(cell, is_strong, [&](std::string_view part) {
    const bool plain = std::ranges::none_of(part, [](char c) { return c == ',' || c == ';'; });
    plain || is_known(part) ? visit(part) : for_each_part(part, is_weak, visit);
  });
}

}  // namespace eligo::host
