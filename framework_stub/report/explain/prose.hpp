// An explanation in words. The terminal and the HTML report show the same sections.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "framework_stub/explain/explanation.hpp"

namespace eligo::host {

struct ProseTable {
  struct Column {
    std::string title;
    bool numeric = false;
  };

  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows{};
};

/// Paragraphs and tables, of a bounded size and without control characters.
struct Section {
  std::string title;
  std::vector<std::variant<std::string, ProseTable>> blocks{};
};

/// The gist in a sentence or two.
std::string verdict(const Explanation& explanation);

Section cause_section(const Explanation& explanation);

/// These two need the advice.
Section changes_section(const Explanation& explanation);
Section losses_section(const Explanation& explanation);

/// "Qualify T3 or T4 for rf"
std::string change_in_words(const Shop& shop, const Change& change);

/// All the sections that the explanation has.
inline std::vector<Section> sections(const Explanation& explanation) {
  if (!explanation.advice) return {cause_section(explanation)};
  return {cause_section(explanation), changes_section(explanation), losses_section(explanation)};
}

}  // namespace eligo::host
