#include <cmath>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/shop/requirement_parser.hpp"
#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/shop/totals_watch.hpp"
#include "framework_stub/tables/time_column.hpp"

namespace eligo::host {
namespace {

/// Copies the cells as it reads the rows. Ids and requirements are compared afterwards, all at
/// once, which is several times faster than a look-up for each row.
class JobReader {
 public:
  JobReader(const Table& table, ShopDraft& draft)
      : table_(table), draft_(draft), jobs_(draft.shop.jobs) {
    jobs_.table = table.where();
    const std::size_t rows = table.row_bound();
    jobs_.ids.reserve(rows);
    jobs_.lines.reserve(rows);
    draft.times.durations.reserve(rows);
    requirement_keys_.reserve(rows);
    for (const Column column : table.other_columns()) {
      jobs_.carried.push_back({table.header().names[column], {}});
    }
  }

  void read(const Row& row) {
    const Cell& cell = row.cells[duration_];
    const auto duration = durations_.try_duration(trim(cell.text), cell.kind);
    if (totals_.is_totals(row,
                          duration ? std::optional(duration.value.length.value()) : std::nullopt))
      return;
    jobs_.ids.push_back(read_id(table_, row, id_, "job"));
    jobs_.lines.push_back(row.line);
    const bool unremarkable =
        duration && !duration.value.rounded && cell.kind != CellKind::unusable;
    if (!draft_.times.add_duration(unremarkable ? duration.value.length : reported_duration(row))) {
      table_.diagnostics().fail(table_.where(row, duration_), too_much_time(trim(cell.text)));
    }
    add_requirement_key(table_.text(row, requires_), table_.text(row, machines_));
    if (priority_) jobs_.priorities.push_back(priority(row));
    for (std::size_t i = 0; i < jobs_.carried.size(); ++i) {
      jobs_.carried[i].cells.push_back(row.cells[table_.other_columns()[i]].text);
    }
  }

  void finish() {
    totals_.finish();
    check_ids();
    parse_requirements();
  }

 private:
  Fraction reported_duration(const Row& row) {
    if (!row.cells[duration_].blank()) return durations_.duration(row).value_or(Fraction{});
    table_.diagnostics().error(table_.where(row, duration_),
                               "job " + quote(trim(row.cells[id_].text)) + " has no duration");
    return {};
  }

  /// No cell has a zero character, so that can part the two.
  void add_requirement_key(std::string_view needs, std::string_view machines) {
    if (needs.empty()) return requirement_keys_.push_back(machines);
    requirement_keys_.push_back(key_.assign(needs).append(1, '\0').append(machines));
  }

  Priority priority(const Row& row) {
    const std::string_view text = table_.text(row, priority_);
    if (const auto plain = parse_plain<Priority>(text); plain && *plain != no_priority)
      return *plain;
    if (is_one_of(text, {"", "-"})) return no_priority;
    const auto number = values_.number(text, row.cells[*priority_].kind, *priority_);
    const double value = number.value.to_double();
    if (number && value >= 0 && value < no_priority && value == std::floor(value))
      return static_cast<Priority>(value);
    table_.diagnostics().error(
        table_.where(row, *priority_),
        describe(number.fault, text, "a priority: a whole number, where 1 runs first"));
    return no_priority;
  }

  void check_ids() const {
    const std::vector<Job> first = first_occurrences(jobs_.ids);
    for (Job job = 0; job < jobs_.size(); ++job) {
      if (first[job] == job || jobs_.ids[job].empty()) continue;
      table_.diagnostics().error(table_.where(jobs_.lines[job], id_),
                                 repeated_id(jobs_.ids[job], jobs_.lines[first[job]]));
    }
  }

  void parse_requirements() {
    RequirementParser parser(table_, values_, draft_);
    // Each job's first occurrence is replaced by its requirement, which earlier jobs already have.
    auto& numbers = jobs_.requirements = first_occurrences(requirement_keys_);
    std::size_t distinct = 0;
    for (Job job = 0; job < jobs_.size(); ++job) distinct += numbers[job] == job ? 1 : 0;
    draft_.shop.requirements.reserve(distinct);
    for (Job job = 0; job < jobs_.size(); ++job) {
      if (job + 16 < jobs_.size()) __builtin_prefetch(&numbers[numbers[job + 16]]);
      if (numbers[job] != job) {
        numbers[job] = numbers[numbers[job]];
        continue;
      }
      const std::string_view key = requirement_keys_[job];
      const std::size_t zero = key.find('\0');
      numbers[job] = parser.add(key.substr(0, zero == key.npos ? 0 : zero), key.substr(zero + 1),
                                jobs_.lines[job]);
    }
  }

  const Table& table_;
  ShopDraft& draft_;
  Jobs& jobs_;
  Column id_ = *table_.column("id");
  Column duration_ = *table_.column("duration");
  std::optional<Column> requires_ = table_.column("requires");
  std::optional<Column> machines_ = table_.column("machines");
  std::optional<Column> priority_ = table_.column("priority");
  CellValues values_{table_};
  TimeColumn durations_{table_, values_, duration_, draft_.shop.scale.unit};
  TotalsWatch totals_{table_, id_, duration_};
  StringColumn requirement_keys_;
  std::string key_;
};

}  // namespace

void read_jobs(const Table& table, ShopDraft& draft) {
  JobReader reader(table, draft);
  table.for_each_row([&](const Row& row) { reader.read(row); });
  reader.finish();
}

}  // namespace eligo::host
