#include "framework_stub/shop/machine_list.hpp"

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/shop/list_items.hpp"
#include "plugin/capabilities/runs.hpp"

namespace eligo::host {

MachineSet MachineListParser::parse(std::string_view cell, std::uint32_t line) {
  line_ = line;
  runs_.clear();
  for_each_item(
      cell, [&](std::string_view id) { return draft_.machine_ids.find(id).has_value(); },
      [&](std::string_view item) { add(item); });
  unite(runs_);
  return MachineSet(runs_);
}

void MachineListParser::add(std::string_view item) {
  const StringIndex& ids = draft_.machine_ids;
  if (const auto row = ids.find(item)) return runs_.push_back({*row, *row + 1});
  std::string_view unknown = item;
  // An id may itself have dots, so every pair of them is tried. Spreadsheets make … of three.
  for (const std::string_view dots : {"..", "…"}) {
    std::size_t at = item.find(dots);
    for (int tries = 0; at != item.npos && tries < 16; ++tries, at = item.find(dots, at + 1)) {
      const std::string_view from = trim(item.substr(0, at));
      const std::string_view to = trim(item.substr(at + dots.size()));
      const auto first = ids.find(from);
      const auto last = ids.find(to);
      if (first && last && *first <= *last) return runs_.push_back({*first, *last + 1});
      if (first && last) {
        return report(
            fmt::format("the range {} runs backwards: {} comes before {} in the machine table",
                        quote(item), quote(to), quote(from)));
      }
      if (unknown == item && !from.empty() && !to.empty()) unknown = first ? to : from;
    }
  }
  for (std::size_t dash = std::min(item.find('-'), item.size());
       dash < std::min<std::size_t>(item.size(), 200); ++dash) {
    if (item[dash] == '-' && ids.find(trim(item.substr(0, dash))) &&
        ids.find(trim(item.substr(dash + 1)))) {
      return report("unknown machine " + quote(item) +
                    "; write a range with two dots, as in T1..T4");
    }
  }
  report(draft_.unknown_machine(unknown));
}

void MachineListParser::report(std::string_view message) const {
  table_.diagnostics().error(table_.where(line_, *column_), message);
}

}  // namespace eligo::host
