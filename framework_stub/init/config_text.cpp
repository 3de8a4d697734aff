#include "framework_stub/init/config_text.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/init/notation_guess.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

/// As a YAML scalar. The escapes of `printable` are YAML's too.
std::string scalar(std::string_view text) {
  const auto is_letter = [](char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; };
  const auto is_safe = [&](char c) {
    return is_letter(c) || is_digit(c) || std::string_view(" _-./()").find(c) != std::string::npos;
  };
  if (!text.empty() && is_letter(text.front()) && text.back() != ' ' &&
      std::ranges::all_of(text, is_safe) &&
      !is_one_of(fold(text), {"null", "true", "false", "yes", "no", "on", "off"}))
    return std::string(text);
  std::string escaped;
  for (const char c : text) escaped.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
  return '"' + printable(escaped) + '"';
}

std::string path_from(const std::filesystem::path& folder, const std::filesystem::path& file) {
  if (folder.empty()) return file.string();
  const std::string relative = std::filesystem::proximate(file, folder).string();
  return file.is_absolute() && relative.starts_with("..") ? file.string() : relative;
}

/// What a field does, where its name does not say it.
std::string remark_on(const Term& term, const SurveyedColumn& column, const ShopGuess& shop) {
  const TableGuess* const times = shop.other("times");
  const auto unit = stated_unit(column.header);
  if (unit && is_number(column.sample())) return fmt::format("in {}", unit_name(*unit));
  if (term.field == "tools" && shop.other("tools") == nullptr)
    return "one of each, unless `tools:` counts them";
  if (term.field == "family" && times != nullptr && &column == times->column("family"))
    return "its times are for each piece of a job's `quantity`";
  if (term.field == "machines") return "a job runs on no other";
  if (term.field == "priority") return "1 runs first, where that costs no goal";
  if (term.field == "speed") return "run times are divided by it";
  return {};
}

class ConfigWriter {
 public:
  ConfigWriter(const ShopGuess& shop, const ConfigFrame& frame) : shop_(shop), frame_(frame) {}

  std::string write() {
    line("# Each column is a guess, with a sample of its cells. Look first at those marked CHECK.");
    line("version: 2");
    if (!frame_.start.empty()) {
      line("start: " + scalar(frame_.start),
           frame_.start_is_guessed ? "CHECK: when does the plan begin?" : "");
    }
    line("time_unit: minutes", "of the results, and of numbers without a unit");
    write_settings();
    write_calendars();
    if (!shop_.machines) line(fmt::format("\nmachines: {}", frame_.equal_machines));
    for (const TableGuess* table : shop_.tables()) write_table(*table);
    if (!shop_.unplaced_sheets.empty())
      line("\n# CHECK: these could not be placed, and have no effect on the plan.");
    for (const Survey* sheet : shop_.unplaced_sheets) {
      std::vector<std::string_view> headers;
      headers.reserve(sheet->columns.size());
      for (const SurveyedColumn& column : sheet->columns) headers.emplace_back(column.header);
      line(fmt::format("#   {}, with {}", quote(sheet->name()), shorten(list_of(headers, 6), 70)));
    }
    return std::move(text_);
  }

 private:
  void line(const std::string& content, std::string_view comment = {}) {
    constexpr std::size_t comment_column = 34;
    text_ += content;
    if (!comment.empty()) {
      const std::size_t width = std::min(display_width(content), comment_column);
      text_.append(comment_column - width, ' ').append("  # ").append(comment);
    }
    text_ += '\n';
  }

  void sampled(const std::string& lead, const SurveyedColumn& column, const TableGuess& table,
               const std::string& remark = {}) {
    std::string comment = column.is_empty() ? "(empty)" : shorten(column.sample(), 30);
    if (!remark.empty()) comment += "; " + remark;
    const std::string_view doubt = table.doubt(column);
    if (!doubt.empty() && doubted_.insert(&column).second)
      comment.append("; CHECK: ").append(doubt);
    line(lead + scalar(column.header), comment);
  }

  void write_settings() {
    const auto& [encoding, mark, order, unused] = frame_.settings;
    if (!encoding.empty()) line("encoding: " + scalar(encoding));
    write_decimal_mark("", mark);
    if (order == DateOrder::unknown) return;
    line(order == DateOrder::day_first ? "date_order: dmy" : "date_order: mdy",
         frame_.date_order_is_guessed ? "CHECK: does the day come first (dmy), or the month?" : "");
  }

  void write_decimal_mark(const std::string& indent, DecimalMark mark) {
    if (mark == DecimalMark::point) line(indent + "decimal_mark: point", "1,250 is a whole number");
    if (mark == DecimalMark::comma) line(indent + "decimal_mark: comma", "1.250 is a whole number");
  }

  void write_calendars() {
    if (frame_.jobs_pause) {
      line("breaks: pause", "CHECK: a job stops while its machine is closed; or unattended");
    } else if (!shop_.calendars.empty() || shop_.other("downtime") != nullptr) {
      line("breaks: avoid", "a job is done in one open span; or pause, unattended");
    }
    if (!shop_.calendars.empty()) line("calendars:");
    for (const auto& [name, entries] : shop_.calendars) {
      std::vector<std::string> items;
      for (const std::string& entry : entries) items.push_back(scalar(entry));
      line(fmt::format("  {}: [{}]", scalar(name), list_of(items, items.size())));
    }
  }

  void write_table(const TableGuess& table) {
    line(fmt::format("\n{}:", table.table()));
    line("  file: " + scalar(path_from(frame_.folder, table.survey().file)));
    if (!table.survey().sheet.empty()) line("  sheet: " + scalar(table.survey().sheet));
    if (frame_.settings.decimal_mark == DecimalMark::unknown)
      write_decimal_mark("  ", guess_decimal_mark(table));
    const std::vector<Term>& terms = table.vocabulary().terms;
    const bool has_fields =
        std::ranges::any_of(terms, [&](const Term& term) { return table.has(term.field); });
    if (has_fields) line("  columns:");
    for (const Term& term : terms) {
      if (const SurveyedColumn* const column = table.column(term.field)) {
        sampled(fmt::format("    {}: ", term.field), *column, table,
                remark_on(term, *column, shop_));
      } else if (is_lacking(term.field, table)) {
        line(fmt::format("    # {}: HEADER", term.field), "CHECK: needed, and not found");
      }
    }
    const auto unplaced = table.unplaced();
    if (!unplaced.empty()) line("  unused_columns:", "not placed, so without effect on the plan");
    for (const SurveyedColumn* column : unplaced) sampled("    - ", *column, table);
    for (const SurveyedColumn& column : table.survey().columns) {
      if (!table.doubt(column).empty() && doubted_.insert(&column).second)
        line(fmt::format("  # {}; CHECK: {}", shorten(column.header, 30), table.doubt(column)));
    }
  }

  [[nodiscard]] bool is_lacking(std::string_view field, const TableGuess& table) const {
    return field == "id" || (field == "duration" && &table == &shop_.jobs &&
                             !table.has("per_unit") && shop_.other("times") == nullptr);
  }

  const ShopGuess& shop_;
  const ConfigFrame& frame_;
  std::string text_;
  std::set<const SurveyedColumn*> doubted_;
};

}  // namespace

std::string config_text(const ShopGuess& shop, const ConfigFrame& frame) {
  return ConfigWriter(shop, frame).write();
}

}  // namespace eligo::host
