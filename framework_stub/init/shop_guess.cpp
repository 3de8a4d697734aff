#include "framework_stub/init/shop_guess.hpp"

#include <algorithm>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

/// The table that the sheet's name speaks of, or null.
const Vocabulary* named_by(const Survey& sheet) {
  const auto found = std::ranges::find_if(vocabularies(), [&](const Vocabulary& vocabulary) {
    return has_word(sheet.name(), vocabulary.sheet_cues);
  });
  return found == vocabularies().end() ? nullptr : &*found;
}

/// By its name and its columns.
const Survey* pick_sheet(std::span<const Survey> sheets, std::string_view table,
                         const Survey* taken) {
  const Vocabulary& vocabulary = vocabulary_for(table);
  const Survey* best = nullptr;
  int best_score = 0;
  for (const Survey& sheet : sheets) {
    const Vocabulary* const named = named_by(sheet);
    const int by_name = named == &vocabulary ? 3 : named == nullptr ? 0 : -1;
    const int score = by_name * Evidence::by_name + TableGuess(sheet, vocabulary).score();
    if (&sheet != taken && (best == nullptr || score > best_score))
      std::tie(best, best_score) = std::pair(&sheet, score);
  }
  return best;
}

/// The jobs may name the machines by another column than the likeliest id.
void follow_names_in_jobs(TableGuess& machines, const Survey& jobs) {
  const auto is_named = [&](const Names& names) {
    return std::ranges::any_of(jobs.columns, [&](const SurveyedColumn& column) {
      return names_a_machine(column.header) && column.refers_to(names);
    });
  };
  for (const SurveyedColumn* column : machines.unplaced()) {
    const bool is_group = has_word(column->header, {"type", "group", "class", "center", "centre",
                                                    "ctr", "wc", "workcenter", "equipment"});
    if (!is_group && column->is_unique() && column->items.size() == column->cells.size() &&
        !is_named(machines.items("id")) && is_named(column->items))
      machines.place("id", *column);
  }
}

/// The jobs' column that has the most of the names, if any has some.
const SurveyedColumn* column_with(const Names& names, const TableGuess& jobs) {
  const SurveyedColumn* best = nullptr;
  for (const SurveyedColumn& column : jobs.survey().columns) {
    if (&column != jobs.column("machines") && column.share_among(names) >= 0.5 &&
        (!column.mostly(is_number) || &column == jobs.column("family")) &&
        (best == nullptr || column.share_among(names) > best->share_among(names)))
      best = &column;
  }
  return best;
}

void doubt_matrix_unit(TableGuess& matrix, const SurveyedColumn& corner) {
  const auto& columns = matrix.survey().columns;
  if (std::ranges::any_of(columns, [](auto& column) { return !unit_note(column.header).empty(); }))
    return;
  if (std::ranges::any_of(columns, [](auto& column) { return is_number(column.sample()); }))
    matrix.set_doubt(corner,
                     "the table's numbers are taken as minutes; a unit goes in its corner: (h)");
}

/// Rows, or else a matrix. The families are in the jobs' column that has the same names.
bool fit_setups(TableGuess& setups, TableGuess& jobs) {
  const bool has_rows = setups.has("from") && setups.has("to");
  Names families = setups.items("to");
  if (!has_rows) {
    setups.keep_all();
    for (const SurveyedColumn& column : setups.survey().columns)
      families.insert(fold(column.header));
    doubt_matrix_unit(setups, setups.survey().columns.front());
  }
  const SurveyedColumn* const family = column_with(families, jobs);
  if (family != nullptr) jobs.place("family", *family);
  return has_rows || family != nullptr;
}

/// Keeps the columns that are headed by a machine, and tells whether there are any.
bool keep_machine_columns(TableGuess& table, const Names& machines) {
  bool found = false;
  for (const SurveyedColumn& column : table.survey().columns) {
    const std::string_view header = column.header;
    if (!machines.contains(fold(header.substr(0, header.size() - unit_note(header).size()))))
      continue;
    table.keep(column);
    found = true;
  }
  return found;
}

/// Its key is the column that has the names of one of the jobs' columns.
bool fit_times(TableGuess& times, TableGuess& jobs, const Names& machines) {
  if (!times.has("machine") || !times.has("duration") || &times.survey() == &jobs.survey()) {
    times.withdraw("machine");
    times.withdraw("duration");
    if (!keep_machine_columns(times, machines)) return false;
  }
  times.withdraw("job");
  times.withdraw("family");
  for (const SurveyedColumn* key : times.unplaced()) {
    const bool by_job = jobs.has("id") && jobs.column("id")->share_among(key->items) >= 0.5;
    const SurveyedColumn* const family = column_with(key->items, jobs);
    if (!by_job && family == nullptr) continue;
    times.place(by_job ? "job" : "family", *key);
    if (!by_job) jobs.place("family", *family);
    if (!times.has("machine")) doubt_matrix_unit(times, *key);
    return true;
  }
  return false;
}

bool fit_tools(const TableGuess& tools, TableGuess& jobs) {
  const Names ids = tools.items("id");
  if (jobs.has("tools") && jobs.column("tools")->share_among(ids) > 0) return true;
  const SurveyedColumn* const held = column_with(ids, jobs);
  if (held != nullptr && !jobs.has("tools")) jobs.place("tools", *held);
  return held != nullptr && held == jobs.column("tools");
}

/// Whether the sheet is the table that its name speaks of. The jobs' guesses follow it.
bool fit(TableGuess& table, TableGuess& jobs, const Names& machines) {
  if (table.table() == "setups") return fit_setups(table, jobs);
  if (table.table() == "times") return fit_times(table, jobs, machines);
  if (table.table() == "tools") return fit_tools(table, jobs);
  if (table.table() == "downtime") {
    // A list of holidays has one date a row.
    if (table.has("from") && !table.has("to") && table.unplaced().size() < 2)
      table.place("to", *table.column("from"), "each row closes that whole day");
    return table.has("from") && table.has("to") &&
           table.column("from")->mostly([](auto cell) { return !is_time_of_day(cell); });
  }
  if (table.table() != "qualifications") return false;
  if (table.has("machine") && table.has("capability")) return true;
  const bool has_machines = table.has("machine") || keep_machine_columns(table, machines);
  table.keep_all();
  return has_machines;
}

/// Jobs with one mould need no setup between them, whatever their product. Where no table names
/// the families, the machines' first ones may show which column has them.
void settle_families(ShopGuess& shop) {
  TableGuess& jobs = shop.jobs;
  const Names first = shop.machines ? shop.machines->items("family") : Names();
  const auto has_first = [&](const SurveyedColumn* column) {
    return column != nullptr && column->share_among(first) > 0;
  };
  const TableGuess* const times = shop.other("times");
  const bool is_settled =
      shop.other("setups") != nullptr || (times != nullptr && times->has("family")) ||
      (jobs.has("family") && has_word(jobs.column("family")->header, {"family", "setup"}));
  const SurveyedColumn* const tools = jobs.column("tools");
  if (!is_settled && tools != nullptr && !has_first(jobs.column("family")) &&
      (names_a_mould(tools->header) || has_first(tools)))
    jobs.place("family", *tools);
  if (!first.empty() && !has_first(jobs.column("family")) && shop.other("setups") == nullptr)
    shop.machines->withdraw("family", "not read as `family`: no job has one of these families");
}

}  // namespace

std::vector<const TableGuess*> ShopGuess::tables() const {
  std::vector<const TableGuess*> all{&jobs};
  if (machines) all.insert(all.begin(), &*machines);
  for (const TableGuess& table : others) all.push_back(&table);
  return all;
}

const TableGuess* ShopGuess::other(std::string_view table) const {
  const auto found = std::ranges::find(others, table, &TableGuess::table);
  return found == others.end() ? nullptr : &*found;
}

ShopGuess guess_shop(const Sheets& sheets) {
  const Survey* const jobs = pick_sheet(sheets.of_jobs, "jobs", nullptr);
  const Survey* const machines = pick_sheet(sheets.of_machines, "machines", jobs);
  if (machines == nullptr && sheets.equal_machines == 0) {
    throw BadInput(located(jobs->where(),
                           "one table cannot be both the jobs and the machines; name the machines "
                           "with --machines FILE or --machines N"));
  }
  Names ids;
  for (std::size_t i = 1; i <= sheets.equal_machines; ++i) ids.insert("m" + std::to_string(i));
  std::optional<TableGuess> of_machines;
  if (machines != nullptr) {
    follow_names_in_jobs(of_machines.emplace(*machines, vocabulary_for("machines")), *jobs);
    ids = of_machines->items("id");
  }

  ShopGuess shop{TableGuess(*jobs, vocabulary_for("jobs"), ids), std::move(of_machines)};
  const auto add_table = [&](const Survey& sheet, const Vocabulary* vocabulary) {
    if (vocabulary == nullptr || sheet.columns.empty() || shop.other(vocabulary->table) != nullptr)
      return false;
    TableGuess table(sheet, *vocabulary, ids);
    if (!fit(table, shop.jobs, ids)) return false;
    shop.others.push_back(std::move(table));
    return true;
  };
  for (const Survey& sheet : sheets.all) {
    if (&sheet != jobs && &sheet != machines && !add_table(sheet, named_by(sheet)))
      shop.unplaced_sheets.push_back(&sheet);
  }
  if (!shop.jobs.has("duration") && !shop.jobs.has("per_unit"))
    add_table(*jobs, &vocabulary_for("times"));
  link_demands(shop);
  settle_work(shop);
  settle_families(shop);
  gather_calendars(shop);
  raise_doubts(shop);
  return shop;
}

}  // namespace eligo::host
