#include <algorithm>
#include <string>
#include <variant>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/explain/explanation_report.hpp"
#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/explain/prose.hpp"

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

std::string standing_in_words(const ExplainedPlan& plan) {
  const Shop& shop = plan.result.instance.shop;
  std::vector<GoalStanding> goals = plan.result.standing.goals;
  if (plan.plain) {
    const Span span = plan.plain->diagnosis.span;
    goals = {{Goal::makespan, span.makespan, span.lower_bound}};
  }
  const auto open = std::ranges::find_if_not(goals, &GoalStanding::optimal);
  const auto [goal, value, bound] = goals.front();
  std::string status = open == goals.end() ? "optimal" : "not proved optimal";
  if (open == goals.begin() && bound > 0) status = "gap " + goal_gap_text(value, bound);
  return fmt::format("{} {}, {}", goal_name(goal),
                     plan.plain ? time_with_unit(shop.scale, static_cast<Ticks>(value))
                                : goal_in_words(shop, goal, value),
                     status);
}

}  // namespace

void write_explanation_text(Sink& sink, const ExplainedPlan& plan) {
  sink.print("{}, solver {}: {}\n", shop_size_text(plan.result.instance),
             shorten(plan.result.solver, 40), standing_in_words(plan));
  write_wrapped(sink, verdict(plan), "");
  for (const Section& section : sections(plan.result, plan)) {
    sink.print("\n{}\n", section.title);
    for (const auto& block : section.blocks) {
      sink.put('\n');
      std::visit([&](const auto& held) { write_block(sink, held); }, block);
    }
  }
}

}  // namespace eligo::host
