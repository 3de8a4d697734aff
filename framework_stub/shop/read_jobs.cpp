#include <cmath>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/shop/job_rules.hpp"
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
    if (duration_) durations_.emplace(table, values_, *duration_, draft.shop.scale.unit);
    if (draft.shop.version > 1) rules_.emplace(table, values_, draft);
    jobs_.table = table.where();
    const std::size_t rows = table.row_bound();
    jobs_.ids.reserve(rows);
    jobs_.lines.reserve(rows);
    draft.times.durations.reserve(rows);
    requirement_keys_.reserve(rows);
    // The times hide the quantity, and an operator needs it.
    if (const auto quantity = rules_ ? table.column("quantity") : std::nullopt)
      carried_.push_back(*quantity);
    std::ranges::copy(table.other_columns(), std::back_inserter(carried_));
    for (const Column column : carried_) {
      jobs_.carried.push_back({table.header().names[column], {}});
    }
  }

  void read(const Row& row) {
    Parsed<Duration> parsed{.fault = Fault::malformed};
    if (duration_) {
      const Cell& cell = row.cells[*duration_];
      if (cell.kind != CellKind::unusable)
        parsed = durations_->try_duration(trim(cell.text), cell.kind);
    }
    if (totals_.is_totals(row, parsed ? parsed.value.length.value() : quantity(row))) return;
    const std::string_view id = read_id(table_, row, id_, "job");
    jobs_.ids.push_back(id);
    jobs_.lines.push_back(row.line);
    auto work = parsed && !parsed.value.rounded ? parsed.value.length : reported_duration(row);
    if (rules_) work = rules_->read(row, id, work);
    if (!work) report_lack_of_work(row, id);
    if (!draft_.times.add_duration(work.value_or(Fraction{}))) {
      table_.diagnostics().fail(table_.where(row, summed_),
                                too_much_time(trim(row.cells[summed_].text)));
    }
    add_requirement_key(table_.text(row, requires_), table_.text(row, machines_));
    if (priority_) jobs_.priorities.push_back(priority(row));
    for (std::size_t i = 0; i < jobs_.carried.size(); ++i) {
      jobs_.carried[i].cells.push_back(row.cells[carried_[i]].text);
    }
  }

  void finish() {
    totals_.finish();
    if (rules_) rules_->finish();
    check_ids();
    parse_requirements();
  }

 private:
  /// Nothing if there is none. One that cannot be read is reported, and is zero.
  std::optional<Fraction> reported_duration(const Row& row) {
    if (rules_ ? is_unset(row, duration_) : row.cells[*duration_].blank()) return std::nullopt;
    return durations_->duration(row).value_or(Fraction{});
  }

  /// What a row of totals adds up, in a table without durations.
  std::optional<double> quantity(const Row& row) {
    if (duration_ || summed_ == id_) return std::nullopt;
    const Cell& cell = row.cells[summed_];
    const auto number = values_.number(trim(cell.text), cell.kind, summed_);
    return number ? std::optional(number.value.to_double()) : std::nullopt;
  }

  void report_lack_of_work(const Row& row, std::string_view id) const {
    const bool has_times = draft_.rules.run_times.keys.size() > 0;
    const bool has_rates = rules_ && table_.column("per_unit");
    if (!duration_ && !has_rates && !has_times && !table_.is_inline()) {
      table_.diagnostics().fail(
          table_.where().at(table_.header().line),
          fmt::format("no column 'duration' or 'per_unit' among {}; rename one, or name it under "
                      "`jobs:` with `columns: {{duration: HEADER}}`, or give `times:`",
                      shorten(list_of(table_.header().names), 200)));
    }
    table_.diagnostics().error(
        table_.where(row, duration_.value_or(id_)),
        fmt::format("job {} has no duration{}{}", quote(id), has_rates ? " or per_unit" : "",
                    has_times ? ", and neither it nor its family is in `times`" : ""));
  }

  /// The machines on which the job has a time, if it is in the `times` table.
  [[nodiscard]] std::optional<SetId> timed_set(Job job) const {
    const RunTimes& times = draft_.rules.run_times;
    if (times.uses.empty() || !times.uses[job].row) return std::nullopt;
    return times.set_of_row[*times.uses[job].row];
  }

  /// No cell has a zero character, so that can part the two, and the timed set from both.
  void add_requirement_key(std::string_view needs, std::string_view machines) {
    const auto timed = timed_set(jobs_.size() - 1);
    if (needs.empty() && !timed) return requirement_keys_.push_back(machines);
    key_.assign(needs).append(1, '\0').append(machines);
    if (timed) key_.append(1, '\0').append(std::to_string(*timed));
    requirement_keys_.push_back(key_);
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
      const std::string_view machines = key.substr(zero + 1);
      const auto timed = timed_set(job);
      numbers[job] =
          parser.add(key.substr(0, zero == key.npos ? 0 : zero),
                     timed ? machines.substr(0, machines.rfind('\0')) : machines,
                     timed ? std::optional(draft_.rules.run_times.sets[*timed]) : std::nullopt,
                     jobs_.lines[job]);
    }
  }

  const Table& table_;
  ShopDraft& draft_;
  Jobs& jobs_;
  Column id_ = *table_.column("id");
  std::optional<Column> duration_ = table_.column("duration");
  Column summed_ = duration_ ? *duration_ : table_.column("quantity").value_or(id_);
  std::optional<Column> requires_ = table_.column("requires");
  std::optional<Column> machines_ = table_.column("machines");
  std::optional<Column> priority_ = table_.column("priority");
  CellValues values_{table_};
  std::optional<TimeColumn> durations_;
  std::optional<JobRuleReader> rules_;
  TotalsWatch totals_{table_, id_, summed_};
  std::vector<Column> carried_;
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
