// The `setups` table: rows with `from`, `to` and `duration`, or a matrix. It is read after the
// jobs, so that the entries of other families can be left out.
#include <list>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/config/table_kinds.hpp"
#include "framework_stub/shop/machine_list.hpp"
#include "framework_stub/shop/repeats.hpp"
#include "framework_stub/shop/rule_cells.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

class SetupsReader {
 public:
  SetupsReader(const Table& table, ShopDraft& draft) : table_(table), draft_(draft) {}

  void read_rows() {
    const Column from = *table_.column("from");
    const Column to = *table_.column("to");
    TimeField duration(table_, values_, draft_, "duration");
    machine_ = table_.column("machine");
    entries_.reserve(table_.row_bound());
    table_.for_each_row([&](const Row& row) {
      if (row.cells[to].blank() && skips_as_totals(table_, row, from)) return;
      if (is_unset(row, duration.column()) && table_.text(row, from) != table_.text(row, to)) {
        table_.diagnostics().error(table_.where(row, *duration.column()),
                                   "this setup has no duration");
      }
      add(family(table_.text(row, from), row.line, from),
          family(table_.text(row, to), row.line, to), machines(row), row.line,
          duration.length(row));
    });
    draft_.shop.unused_columns.push_back(warn_of_unused_columns(table_));
  }

  void read_matrix() {
    const auto& names = table_.header().names;
    const Column side = find_side();
    if (side >= names.size()) return;  // It has no rows.
    std::list<std::pair<Family, TimeField>> across;
    for (Column column = 0; column < names.size(); ++column) {
      if (column == side || column == machine_) continue;
      if (is_declared_unused(table_.settings(), names[column])) continue;
      across.emplace_back(
          names[column].empty() ? Family() : family(names[column], table_.header().line, column),
          TimeField(table_, values_, draft_, column, unit_note(names[side])));
    }
    // The other columns are other families or remarks, unless this is no matrix at all.
    if (std::ranges::any_of(across, [](const auto& column) { return column.first.has_value(); })) {
      across.remove_if([&](const auto& column) {
        return !column.first && !names[*column.second.column()].empty();
      });
    }
    table_.for_each_row([&](const Row& row) {
      const Family from = family(table_.text(row, side), row.line, side);
      const MachineSet on = machines(row);
      for (auto& [to, field] : across) {
        const Column column = *field.column();
        if (from == to && from && fold(row.cells[column].text) == "x") continue;
        const auto setup = field.length(row);
        if (setup && names[column].empty()) {
          table_.diagnostics().error(table_.where(row, column),
                                     fmt::format("column {} has a time and no header", column + 1));
        }
        add(from, to, on, row.line, setup);
      }
    });
  }

  void finish() {
    const StringColumn& names = families_.names();
    sort_without_repeats(
        entries_, table_,
        [](const auto& c) { return std::pair(std::uint64_t{c.from} << 32 | c.to, c.machine); },
        &RuleDraft::Changeover::setup,
        [&](const auto& c) {
          return fmt::format("the setup from {} to {}", quote(names[c.from]), quote(names[c.to]));
        });
    warn_of_absent_families();
    if (entries_.empty() && std::ranges::count(is_named_, true) > 1 && !table_.header().complete) {
      table_.diagnostics().warn(table_.where(),
                                "read as a matrix, it has no setup between two of the families");
    }
  }

 private:
  /// Nothing if no job or machine has it.
  using Family = std::optional<Families::Id>;

  /// The column that names the rows: the one that says so, or else the first that is filled.
  Column find_side() {
    const auto& names = table_.header().names;
    const TableKind kind = setup_table();
    const auto headed = [&](std::string_view field) -> std::optional<Column> {
      const auto found = std::ranges::find_if(names, [&](const std::string& name) {
        return field_of_header(kind, name) == field && !families_.find(name);
      });
      return found == names.end() ? std::nullopt : std::optional<Column>(found - names.begin());
    };
    if (headed("to") || headed("duration")) {
      table_.diagnostics().fail(
          table_.where().at(table_.header().line),
          fmt::format("the setups need the columns from, to and duration, and have {}; rename "
                      "them or use `columns:`, or give a matrix from its rows to its columns",
                      shorten(list_of(names), 200)));
    }
    machine_ = headed("machine");
    if (const auto from = headed("from")) return *from;
    Column side = names.size();
    table_.scan([&](const Row& row) {
      for (Column column = 0; column < side; ++column) {
        if (column != machine_ && !row.cells[column].blank()) side = column;
      }
    });
    return side;
  }

  Family family(std::string_view name, std::uint32_t line, Column column) {
    const Family known = families_.find(name);
    if (known) {
      is_named_[*known] = true;
    } else if (name.empty() || name == "*") {
      table_.diagnostics().error(table_.where(line, column),
                                 "name one family here; the setup from any other family goes in "
                                 "the job's `setup`");
    } else if (others_.size() < most_others) {
      others_.add(name);
    }
    return known;
  }

  /// Empty for any machine.
  MachineSet machines(const Row& row) {
    if (is_unset(row, machine_)) return {};
    if (!machine_list_) machine_list_.emplace(table_, draft_, machine_);
    return machine_list_->parse(table_.text(row, machine_), row.line);
  }

  void add(Family from, Family to, MachineSet on, std::uint32_t line,
           const std::optional<Fraction>& setup) {
    if (!from || !to || !setup) return;
    if (on.empty()) entries_.push_back({*from, *to, Rules::none, line, *setup});
    for (const Machine machine : on)
      entries_.push_back({*from, *to, static_cast<std::int32_t>(machine), line, *setup});
    if (entries_.size() > limits::entries)
      table_.diagnostics().fail(table_.where().at(line), limits::past(limits::entries, "setups"));
  }

  void warn_of_absent_families() {
    constexpr std::size_t most_shown = 8;
    std::vector<std::string> absent;
    const auto note = [&](Rules::Index family) {
      if (family == Rules::none || is_named_[family]) return;
      is_named_[family] = true;
      std::string& shown = absent.emplace_back();
      if (absent.size() > most_shown) return;
      shown = quote(families_.names()[family]);
      if (const auto near = nearest_name(families_.names()[family], others_.strings()))
        shown += " (it has " + quote(*near) + ")";
    };
    for (const auto& job : draft_.shop.rules.job_setups) note(job.family);
    for (const Rules::Index family : draft_.shop.rules.machine_families) note(family);
    if (absent.empty()) return;
    table_.diagnostics().warn(
        table_.where(),
        fmt::format("the setups do not name the {} {}, so only the jobs' own "
                    "`setup` counts there",
                    absent.size() == 1 ? "family" : "families", list_of(absent, most_shown)));
  }

  static constexpr std::size_t most_others = 10'000;

  const Table& table_;
  ShopDraft& draft_;
  const Families& families_ = draft_.rules.families;
  std::vector<RuleDraft::Changeover>& entries_ = draft_.rules.changeovers;
  CellValues values_{table_};
  std::optional<Column> machine_;
  std::optional<MachineListParser> machine_list_;
  std::vector<bool> is_named_ = std::vector<bool>(families_.names().size());
  StringIndex others_;  ///< Families of the table that the shop lacks, to suggest.
};

}  // namespace

void read_setups(const Table& table, ShopDraft& draft) {
  SetupsReader reader(table, draft);
  table.header().complete ? reader.read_rows() : reader.read_matrix();
  reader.finish();
}

}  // namespace eligo::host
