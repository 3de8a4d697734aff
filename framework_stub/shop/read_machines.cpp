#include "framework_stub/base/terminal.hpp"
#include "framework_stub/shop/machine_rules.hpp"
#include "framework_stub/shop/machine_status.hpp"
#include "framework_stub/shop/shop_draft.hpp"
#include "framework_stub/tables/time_column.hpp"

namespace eligo::host {
namespace {

class MachineReader {
 public:
  MachineReader(const Table& table, ShopDraft& draft)
      : table_(table), draft_(draft), values_(table) {
    if (available_from_)
      free_times_.emplace(table, values_, *available_from_, draft.shop.scale.unit);
    if (draft.shop.version > 1) {
      rules_.emplace(table, values_, draft);
      if (const auto speed = table.column("speed")) attributes_.push_back(*speed);
    }
    for (const Column column : attributes_) {
      draft.shop.attributes.push_back(table.header().names[column]);
    }
    draft.attribute_faults.resize(draft.shop.attributes.size());
  }

  void read(const Row& row) {
    if (skips_as_totals(table_, row, id_)) return;
    ShopMachine machine;
    machine.id = read_id(table_, row, id_, "machine");
    machine.line = row.line;
    machine.up = is_up(row);
    draft_.add_capabilities(table_.text(row, capabilities_), machine.capabilities);
    for (std::size_t i = 0; i < attributes_.size(); ++i) machine.numbers.push_back(number(row, i));
    const Fraction free_at = free_time(row);

    auto& machines = draft_.shop.machines;
    if (machine.id.empty()) return;
    if (const MachineRow first = draft_.machine_ids.add(machine.id); first < machines.size()) {
      table_.diagnostics().error(table_.where(row, id_),
                                 repeated_id(machine.id, machines[first].line));
      return;
    }
    machines.push_back(std::move(machine));
    if (rules_) rules_->read(row);
    if (!draft_.times.add_free_time(free_at)) {
      table_.diagnostics().fail(table_.where(row, *available_from_),
                                too_much_time(table_.text(row, available_from_)));
    }
  }

  void finish() const {
    if (rules_) rules_->finish();
  }

 private:
  [[nodiscard]] bool is_up(const Row& row) const {
    const std::string status = fold(table_.text(row, status_));
    if (rules_ && status_) {
      if (const auto known = parse_machine_status(status, table_.header().names[*status_]))
        return known == MachineStatus::up;
    }
    if (!is_one_of(status, {"", "up", "down"})) {
      table_.diagnostics().error(
          table_.where(row, *status_),
          quote(table_.text(row, status_)) + " is not a status; write up or down");
    }
    return status != "down";
  }

  Fraction free_time(const Row& row) {
    if (!available_from_ || is_one_of(trim(row.cells[*available_from_].text), {"", "-"})) return {};
    const Fraction time = free_times_->moment(row, draft_.shop.start).value_or(Fraction{});
    if (const auto text = trim(row.cells[*available_from_].text);
        time.numerator < 0 && text.starts_with('-')) {
      table_.diagnostics().error(table_.where(row, *available_from_),
                                 describe(Fault::negative, text, ""));
    }
    check_for_date_serial(row);
    return time.numerator < 0 ? Fraction{} : time;  // Free before the start is free at it.
  }

  /// A date that has lost its format in a spreadsheet is a count of days, such as 46083.25.
  void check_for_date_serial(const Row& row) const {
    const auto& start = draft_.shop.start;
    const std::string_view text = trim(row.cells[*available_from_].text);
    const auto number = parse_number(text, DecimalMark::point);
    if (!start || !number) return;
    const double days_later =
        number.value.to_double() - serial_of_1970 - static_cast<double>(start->seconds) / 86400;
    if (days_later < -7 || days_later > 60) return;
    const std::string message = quote(text) +
                                " looks like a spreadsheet's number for a date; format the cell as "
                                "a date, or give a duration its unit";
    const Location where = table_.where(row, *available_from_);
    const bool whole = number.value.exponent >= 0;
    whole ? table_.diagnostics().warn(where, message) : table_.diagnostics().error(where, message);
  }

  std::optional<double> number(const Row& row, std::size_t attribute) {
    const Column column = attributes_[attribute];
    const Cell& cell = row.cells[column];
    const std::string_view text = trim(cell.text);
    if (is_one_of(text, {"", "-"})) return std::nullopt;
    const auto parsed = values_.number(text, cell.kind, column);
    if (parsed && cell.kind != CellKind::unusable) return parsed.value.to_double();
    if (auto& fault = draft_.attribute_faults[attribute]; !fault) {
      fault = {describe(parsed.fault, text, "a number, and a job has a condition on this column"),
               table_.where(row, column)};
    }
    return std::nullopt;
  }

  const Table& table_;
  ShopDraft& draft_;
  CellValues values_;
  Column id_ = *table_.column("id");
  std::optional<Column> capabilities_ = table_.column("capabilities");
  std::optional<Column> available_from_ = table_.column("available_from");
  std::optional<Column> status_ = table_.column("status");
  std::optional<TimeColumn> free_times_;
  std::vector<Column> attributes_ = table_.other_columns();
  std::optional<MachineRuleReader> rules_;
};

}  // namespace

void read_machines(const Table& table, ShopDraft& draft) {
  MachineReader reader(table, draft);
  table.for_each_row([&](const Row& row) { reader.read(row); });
  reader.finish();
}

}  // namespace eligo::host
