#include <algorithm>
#include <string>
#include <variant>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/explain/explanation_report.hpp"
#include "framework_stub/report/explain/prose.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {
namespace {

void write_wrapped(Sink& sink, std::string_view text, std::string_view indent) {
  constexpr std::size_t line_width = 92;
  std::string line;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (!line.empty() && display_width(line) + display_width(word) >= line_width) {
      sink.print("{}{}\n", indent, line);
      line.clear();
    }
    line.append(line.empty() ? "" : " ").append(word);
  }
  sink.print("{}{}\n", indent, line);
}

void write_block(Sink& sink, const std::string& paragraph) { write_wrapped(sink, paragraph, "  "); }

void write_block(Sink& sink, const ProseTable& table) {
  std::string alignment;
  std::vector<std::string> titles;
  for (const ProseTable::Column& column : table.columns) {
    alignment += column.numeric ? 'r' : 'l';
    titles.push_back(column.title);
  }
  TextTable lines(alignment);
  lines.add(titles);
  for (const auto& row : table.rows) lines.add(row);
  lines.write(sink, "    ");
}

}  // namespace

void write_explanation_text(Sink& sink, const Result& result, const Explanation& explanation) {
  const Span span = explanation.diagnosis.span;
  sink.print("{}, solver {}: makespan {}, {}\n", shop_size_text(result.instance),
             shorten(result.solver, 40), time_with_unit(result.instance.shop.scale, span.makespan),
             span.optimal() ? "optimal"
                            : "gap " + gap_text(relative_gap(span.makespan, span.lower_bound)));
  write_wrapped(sink, verdict(explanation), "");
  for (const Section& section : sections(explanation)) {
    sink.print("\n{}\n", section.title);
    for (const auto& block : section.blocks) {
      sink.put('\n');
      std::visit([&](const auto& held) { write_block(sink, held); }, block);
    }
  }
}

}  // namespace eligo::host
