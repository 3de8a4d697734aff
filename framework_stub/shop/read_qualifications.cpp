#include <algorithm>
#include <array>
#include <map>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/config/table_kinds.hpp"
#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/tables/totals.hpp"

namespace eligo::host {
namespace {

bool is_marked(const Table& table, const Row& row, Column column) {
  const std::string mark = fold(table.text(row, column));
  if (row.cells[column].kind == CellKind::unusable) return false;
  if (is_one_of(mark, {"", "0", "0.0", "no", "n", "false", "-", "–"})) return false;
  if (is_one_of(mark, {"x", "1", "1.0", "yes", "y", "true", "✓", "✔", "✔\uFE0F"})) return true;
  table.diagnostics().error(
      table.where(row, column),
      quote(trim(row.cells[column].text)) +
          " is not a mark; write x, 1, yes, true or ✓, or else 0, no, - or nothing");
  return false;
}

/// Its own capabilities, to add to. Nothing if the machine is unknown, which is reported.
std::vector<Capability>* capabilities_of(std::string_view id, const Location& where,
                                         ShopDraft& draft, Diagnostics& diagnostics) {
  if (const auto row = draft.machine_ids.find(id)) return &draft.shop.machines[*row].capabilities;
  diagnostics.error(where, id.empty() ? "the machine is missing" : draft.unknown_machine(id));
  return nullptr;
}

void read_pairs(const Table& table, ShopDraft& draft) {
  const Column machine = *table.column("machine");
  const Column capability = *table.column("capability");
  const auto qualified = table.column("qualified");
  draft.shop.unused_columns.push_back(
      warn_of_unused_columns(table, {}, qualified ? "" : "every row counts as a qualification"));
  table.for_each_row([&](const Row& row) {
    auto* const held = capabilities_of(table.text(row, machine), table.where(row, machine), draft,
                                       table.diagnostics());
    const std::string_view names = table.text(row, capability);
    if (held && (!qualified || is_marked(table, row, *qualified)))
      draft.add_capabilities(names, *held);
  });
}

/// "machine", "capability", or nothing.
std::string_view field_named(std::string_view header) {
  static const TableKind kind = qualification_table();
  const std::string key = header_key(header);
  for (const Field& field : kind.fields) {
    if (field.required && (key == field.name || std::ranges::count(field.aliases, key) > 0))
      return field.name;
  }
  return {};
}

/// A matrix has names along its header, and down its first column that has any.
class MatrixReader {
 public:
  MatrixReader(const Table& table, ShopDraft& draft)
      : table_(table), draft_(draft), names_(table.header().names) {
    table.scan([&](const Row& row) {
      const auto first = std::ranges::find_if_not(row.cells, &Cell::blank) - row.cells.begin();
      side_ = std::min(side_, static_cast<Column>(first));
    });
    // The machines may also stand further right, under a header that says so.
    if (side_ >= names_.size() || !field_named(names_[side_]).empty()) return;
    const Column labelled = std::ranges::find(names_, "machine", field_named) - names_.begin();
    if (labelled < names_.size() && machines_in(labelled) > machines_in(side_)) side_ = labelled;
  }

  void read() {
    if (side_ >= names_.size()) return;  // It has no rows.
    const bool machines_down = machines_are_down_the_side();
    std::vector<Name> across(names_.size());
    for (Column column = 0; column < names_.size(); ++column) {
      if (column == side_ || names_[column].empty()) continue;
      across[column] =
          resolve(names_[column], !machines_down, table_.where().at(table_.header().line));
    }
    table_.for_each_row([&](const Row& row) {
      const Name down = resolve(table_.text(row, side_), machines_down, table_.where(row, side_));
      for (Column column = 0; column < names_.size(); ++column) {
        if (column == side_ || row.cells[column].text.empty() || down.is_total ||
            across[column].is_total)
          continue;
        if (!is_marked(table_, row, column)) continue;
        if (names_[column].empty()) {
          table_.diagnostics().error(table_.where(row, column),
                                     fmt::format("column {} has a mark and no header", column + 1));
        }
        const auto [machine, capability] =
            machines_down ? std::pair(down, across[column]) : std::pair(across[column], down);
        if (machine.held && capability.capability) machine.held->push_back(*capability.capability);
      }
    });
  }

 private:
  struct Name {
    std::vector<Capability>* held = nullptr;  ///< Of a machine.
    std::optional<Capability> capability{};
    bool is_total = false;
  };

  Name resolve(std::string_view name, bool of_machine, const Location& where) {
    if (is_total_label(name) && !draft_.machine_ids.find(name)) {
      table_.diagnostics().warn(where, quote(name) + " is skipped as totals");
      return {.is_total = true};
    }
    const auto [first, fresh] =
        seen_[of_machine].emplace(of_machine ? std::string(name) : fold(name), where.line);
    if (!fresh && !name.empty()) {
      table_.diagnostics().warn(
          where,
          fmt::format("{} is repeated: it is also in row {}, and a mark in either place counts",
                      quote(name), first->second));
    }
    if (of_machine) return {.held = capabilities_of(name, where, draft_, table_.diagnostics())};
    if (name.empty()) table_.diagnostics().error(where, "the capability is missing");
    return {.capability = draft_.capability(name)};
  }

  [[nodiscard]] bool is_machine(std::string_view id) const {
    return draft_.machine_ids.find(trim(id)).has_value();
  }

  [[nodiscard]] std::size_t machines_in(Column column) const {
    std::size_t count = 0;
    table_.scan([&](const Row& row) { count += is_machine(row.cells[column].text) ? 1 : 0; });
    return count;
  }

  [[nodiscard]] bool machines_are_down_the_side() const {
    const std::size_t down = machines_in(side_);
    const std::span top = std::span(names_).subspan(side_ + 1);
    const std::size_t across = std::ranges::count_if(top, [&](auto& id) { return is_machine(id); });
    if ((down == 0) != (across == 0)) return down > 0;
    const Location where = table_.where().at(table_.header().line);
    if (down == 0) {
      table_.diagnostics().fail(
          where, fmt::format(
                     "neither the header nor the first column has a known machine, such as {}; "
                     "give a matrix of machines and "
                     "capabilities, or rows under the headers machine and capability",
                     quote(draft_.shop.machines.empty() ? "T1" : draft_.shop.machines.front().id)));
    }
    // Machines and capabilities share names, as when both are numbered.
    if (const auto corner = field_named(names_[side_]); !corner.empty()) return corner == "machine";
    std::size_t rows = 0;
    table_.scan([&](const Row&) { ++rows; });
    const bool all_across = across + std::ranges::count(top, "") == top.size();
    if ((down == rows) != all_across) return down == rows;
    table_.diagnostics().fail(where,
                              "both the rows and the columns could be the machines; write machine "
                              "or capability above the first column");
  }

  const Table& table_;
  ShopDraft& draft_;
  const std::vector<std::string>& names_;
  Column side_ = SIZE_MAX;
  std::array<std::map<std::string, std::uint32_t>, 2> seen_;  ///< Capabilities, and machines.
};

}  // namespace

void read_qualifications(const Table& table, ShopDraft& draft) {
  table.header().complete ? read_pairs(table, draft) : MatrixReader(table, draft).read();
}

}  // namespace eligo::host
