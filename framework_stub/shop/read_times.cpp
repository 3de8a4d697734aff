// The `times` table: a column for each machine, or rows with `machine` and `duration`.
#include <map>
#include <set>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/shop/machine_list.hpp"
#include "framework_stub/shop/repeats.hpp"
#include "framework_stub/shop/rule_cells.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/tables/totals.hpp"
#include "plugin/capabilities/runs.hpp"

namespace eligo::host {
namespace {

class TimesReader {
 public:
  TimesReader(const Table& table, ShopDraft& draft) : table_(table), draft_(draft) {
    times_.table = table.where();
    const Location header = table.where().at(table.header().line);
    if (!job_ && !family_ && table.row_bound() > 1) {
      table.diagnostics().fail(header,
                               "the times need a column `job` or `family`; rename one, or name it "
                               "under `times:` with `columns: {job: HEADER}`");
    }
    if (machine_.has_value() != duration_.column().has_value()) {
      table.diagnostics().fail(header,
                               "the times need both `machine` and `duration`, or else a column "
                               "for each machine, under its id");
    }
    if (!machine_ && (job_ || family_)) find_machine_columns();
  }

  void read(const Row& row) {
    const bool by_job = !is_unset(row, job_);
    const std::string_view name = name_in(table_, row, by_job ? job_ : family_);
    if (name.empty()) {
      return table_.diagnostics().error(table_.where().at(row.line),
                                        "this row names neither a job nor a family");
    }
    if (skips_as_totals(table_, row, by_job ? *job_ : *family_)) return;
    const auto id = times_.keys.add(by_job ? RunTimes::job_key(name) : RunTimes::family_key(name));
    if (id == times_.lines.size()) times_.lines.push_back(row.line);
    machine_ ? read_entry(row, id) : read_across(row, id);
    if (times_.entries.size() > limits::entries) {
      table_.diagnostics().fail(table_.where().at(row.line),
                                limits::past(limits::entries, "times"));
    }
  }

  void finish() {
    sort_without_repeats(
        times_.entries, table_,
        [](const auto& entry) { return std::pair(entry.row, entry.machine); },
        &RunTimes::Entry::time,
        [&](const auto& entry) {
          return fmt::format("the time of {} on {}",
                             quote(times_.keys.strings()[entry.row].substr(1)),
                             quote(draft_.shop.machines[entry.machine].id));
        });
    share_sets();
    draft_.shop.unused_columns.push_back(warn_of_unused_columns(table_, used_));
  }

 private:
  /// A column under another header is a mistyped machine if it has times, and else a description.
  void find_machine_columns() {
    const std::string& corner = table_.header().names[job_ ? *job_ : *family_];
    std::vector<Column> unknown;
    for (const Column column : table_.other_columns()) {
      const std::string& header = table_.header().names[column];
      std::string_view heading = unit_note(corner);
      auto machine = machine_headed(header);
      if (!machine && !unit_note(header).empty()) {
        heading = unit_note(header);
        machine = machine_headed(trim({header.data(), heading.data()}));
      }
      if (machine) {
        columns_.emplace_back(*machine, TimeField(table_, values_, draft_, column, heading));
        used_.insert(header);
      } else if (!is_declared_unused(table_.settings(), header) && !is_total_label(header)) {
        unknown.push_back(column);
      }
    }
    if (!unknown.empty()) refuse_columns_of_times(unknown);
  }

  /// A header may be in any case.
  std::optional<Machine> machine_headed(std::string_view header) {
    if (const auto exact = draft_.machine_ids.find(header)) return exact;
    if (by_folded_id_.empty()) {
      for (Machine row = 0; row < draft_.shop.machines.size(); ++row)
        by_folded_id_.emplace(fold(draft_.shop.machines[row].id), row);
    }
    const std::string key = fold(header);
    if (by_folded_id_.count(key) != 1) return std::nullopt;
    return by_folded_id_.find(key)->second;
  }

  void refuse_columns_of_times(std::vector<Column> columns) const {
    table_.scan([&](const Row& row) {
      std::erase_if(columns, [&](Column column) {
        if (!parse_duration(trim(row.cells[column].text), {.mark = DecimalMark::point},
                            TimeUnit::minutes))
          return false;
        table_.diagnostics().error(
            table_.where(table_.header().line, column),
            draft_.unknown_machine(table_.header().names[column],
                                   "; if it is none, list it in `unused_columns:`"));
        return true;
      });
    });
  }

  void read_entry(const Row& row, RunTimes::RowId id) {
    const std::string_view names = table_.text(row, machine_);
    if (is_unset(row, machine_))
      table_.diagnostics().error(table_.where(row, *machine_), "the machine is missing");
    const MachineSet machines = machine_list_.parse(names, row.line);
    const auto time = duration_.length(row);
    if (!time) return;
    for (const Machine machine : machines) times_.entries.push_back({id, machine, row.line, *time});
  }

  void read_across(const Row& row, RunTimes::RowId id) {
    std::optional<Column> zero;
    bool has_length = false;
    for (auto& [machine, field] : columns_) {
      const auto time = field.length(row);
      if (!time) continue;
      times_.entries.push_back({id, machine, row.line, *time});
      if (time->numerator == 0) zero = field.column();
      has_length |= time->numerator > 0;
    }
    if (zero && has_length && !std::exchange(warned_of_zero_, true)) {
      table_.diagnostics().warn(table_.where(row, *zero),
                                "0 means that it runs there in no time; leave the cell empty if "
                                "it cannot run there");
    }
  }

  void share_sets() {
    StringIndex known;
    std::vector<Run> runs;
    auto entry = times_.entries.begin();
    for (RunTimes::RowId row = 0; row < times_.keys.size(); ++row) {
      for (runs.clear(); entry != times_.entries.end() && entry->row == row; ++entry)
        runs.push_back({entry->machine, entry->machine + 1});
      unite(runs);
      const SetId set = known.add(key_of(runs));
      if (set == times_.sets.size()) times_.sets.add(runs);
      times_.set_of_row.push_back(set);
    }
  }

  const Table& table_;
  ShopDraft& draft_;
  RunTimes& times_ = draft_.rules.run_times;
  CellValues values_{table_};
  std::optional<Column> job_ = table_.column("job");
  std::optional<Column> family_ = table_.column("family");
  std::optional<Column> machine_ = table_.column("machine");
  TimeField duration_{table_, values_, draft_, "duration"};
  MachineListParser machine_list_{table_, draft_, machine_};
  std::vector<std::pair<Machine, TimeField>> columns_;
  std::multimap<std::string, Machine> by_folded_id_;
  std::set<std::string> used_;
  bool warned_of_zero_ = false;
};

}  // namespace

void read_times(const Table& table, ShopDraft& draft) {
  TimesReader reader(table, draft);
  table.for_each_row([&](const Row& row) { reader.read(row); });
  reader.finish();
}

}  // namespace eligo::host
