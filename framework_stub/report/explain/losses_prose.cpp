// What losing each machine would cost.
#include <algorithm>
#include <span>

#include <fmt/core.h>

#include "framework_stub/report/explain/phrases.hpp"
#include "framework_stub/report/explain/prose.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_loss_rows = 60;
constexpr std::size_t machines_a_row = 5;

bool read_alike(const Loss& one, const Loss& other) {
  return one.stranded.empty() && other.stranded.empty() && one.after == other.after;
}

std::vector<std::string> loss_row(const Shop& shop, Ticks before, std::span<const Loss> alike) {
  std::vector<MachineRow> rows;
  for (const Loss& loss : alike) rows.push_back(loss.machine);
  const Loss& loss = alike.front();
  std::string cost;
  if (loss.after && loss.after->makespan > before) {
    cost = time_with_unit(shop.scale, loss.after->makespan - before);
  } else if (loss.after && loss.stranded.empty()) {
    cost = "nothing";
  }
  return {machines_in_words(shop, rows, "or"),
          loss.after ? makespan_in_words(shop.scale, *loss.after) : "not solved", cost,
          jobs_in_words(shop, loss.stranded)};
}

/// Takes from `losses` those that it has room for.
ProseTable losses_table(const Shop& shop, Ticks before, std::span<const Loss>& losses) {
  ProseTable table{{{"Without"}, {"Makespan", true}, {"Costs", true}, {"Jobs with nowhere to go"}}};
  if (losses.front().stranded.empty()) table.columns.pop_back();
  while (!losses.empty() && table.rows.size() < most_loss_rows) {
    if (!losses.front().after && losses.front().stranded.empty()) break;
    std::size_t alike = 1;
    while (alike < std::min(losses.size(), machines_a_row) &&
           read_alike(losses[0], losses[alike])) {
      ++alike;
    }
    table.rows.emplace_back(loss_row(shop, before, losses.first(alike)))
        .resize(table.columns.size());
    losses = losses.subspan(alike);
  }
  return table;
}

}  // namespace

Section losses_section(const Explanation& explanation) {
  const Advice& advice = *explanation.advice;
  Section section{"What losing a machine would cost"};
  const auto say = [&](std::string text) { section.blocks.emplace_back(std::move(text)); };
  if (advice.losses.empty()) return {section.title, {"No machine is up."}};

  std::span<const Loss> rest = advice.losses;
  ProseTable table = losses_table(explanation.workload.shop(), advice.before.makespan, rest);
  if (!table.rows.empty()) section.blocks.emplace_back(std::move(table));
  if (advice.losses.front().stranded.empty()) {
    say("Whichever machine is lost, every job still has another.");
  } else {
    say("Where jobs have nowhere to go, the makespan is that of the other jobs.");
  }
  const auto shown = std::span(advice.losses).first(advice.losses.size() - rest.size());
  if (std::ranges::any_of(shown,
                          [](const Loss& one) { return one.after && !one.after->optimal(); })) {
    say(std::string(unproved_note));
  }
  const auto unsolved =
      std::ranges::count_if(advice.losses, [](const Loss& one) { return !one.after; });
  if (unsolved > 0) {
    say(fmt::format("{} before the loss of {} was solved.", why_stopped(advice.stop_reason),
                    counted(unsolved, "machine")));
  }
  if (!rest.empty() && (rest.front().after || !rest.front().stranded.empty())) {
    say(fmt::format("--format json lists the other {}.", counted(rest.size(), "machine")));
  }
  return section;
}

}  // namespace eligo::host
