#include "framework_stub/report/changes_report.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <string>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/formats/text_table.hpp"
#include "framework_stub/report/result_text.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

struct ReasonWords {
  std::string_view name;
  std::string_view text;
};

ReasonWords words_for(MoveReason reason) {
  switch (reason) {
    case MoveReason::machine_gone: return {"unknown_machine", "no longer in the machine table"};
    case MoveReason::machine_down: return {"down", "down"};
    case MoveReason::ineligible: return {"ineligible", "not eligible"};
    default: return {"balance", ""};
  }
}

std::string_view note_kind_name(KeptNote::Kind kind) {
  constexpr std::array names{"restarted", "retimed", "unfrozen", "breaks_rule"};
  return names[static_cast<std::size_t>(kind)];
}

struct ChangeRow {
  std::string_view change;
  std::string_view job;
  std::string_view from{};
  std::string_view machine{};
  std::string remark{};  ///< On `from`, if there is one.
};

/// Those of one kind come together.
void for_each_change(const Result& result, const std::function<void(const ChangeRow&)>& visit) {
  const Shop& shop = result.instance.shop;
  const Changes& changes = *result.changes;
  const Rulebook rules = result.instance.rulebook();
  const std::vector<const Booking*> bookings = result.schedule.by_job();
  const auto row = [&](std::string_view change, Job job, std::string_view from,
                       std::string remark) {
    const Booking* const booking = bookings[job];
    visit({change, shop.jobs.ids[job], from,
           booking != nullptr ? std::string_view(shop.machines[booking->machine].id) : "",
           std::move(remark)});
  };
  for (const auto& [job, from, reason] : changes.moved)
    row("moved", job, from, std::string(words_for(reason).text));
  for (const auto& [job, from, reason] : changes.left_out)
    row("left out", job, from, std::string(words_for(reason).text));
  for (const Job job : changes.became_late)
    row("now late", job, {}, "by " + time_with_unit(shop.scale, rules.late_by(*bookings[job])));
  for (const Job job : changes.added)
    row("new", job, {}, bookings[job] != nullptr ? "" : "left out");
  for (const std::string& id : changes.gone) visit({"gone", id});
}

std::string change_detail(const ChangeRow& row) {
  const std::string machine = shorten(row.machine, name_width);
  if (row.from.empty() && !row.remark.empty())
    return row.remark + (machine.empty() ? "" : ", on " + machine);
  std::string text = row.from.empty() ? "" : "from " + shorten(row.from, name_width) + " ";
  if (!row.remark.empty()) text += "(" + row.remark + ") ";
  return std::string(trim(machine.empty() ? text : text + "to " + machine));
}

void write_kept_text(Sink& sink, const Shop& shop) {
  std::size_t ended = 0;
  std::size_t running = 0;
  for (const Booking& booking : shop.kept) {
    if (shop.had_begun(booking)) ++(booking.end <= *shop.now ? ended : running);
  }
  sink.print("Kept at {}: {} ended, {} under way{}\n", moment_text(shop, *shop.now), ended, running,
             shop.freeze == 0
                 ? ""
                 : fmt::format(", {} frozen until {}", shop.kept.size() - ended - running,
                               moment_text(shop, *shop.now + shop.freeze)));
}

void write_kept_json(JsonWriter& json, const Instance& instance) {
  const Shop& shop = instance.shop;
  json.key("now").literal(shop.scale.format(*shop.now));
  if (TimeBuffer buffer; shop.start)
    json.key("now_time").string(shop.start->after(*shop.now, shop.scale).format(buffer));
  json.key("freeze").literal(shop.scale.format(shop.freeze));
  json.key("kept").strings(shop.kept, [&](const Booking& kept) { return shop.jobs.ids[kept.job]; });
  json.key("notes").array([&] {
    for (const KeptNote& note : instance.kept_notes) {
      json.object([&] {
        json.key("job").string(shop.jobs.ids[note.job]);
        json.key("kind").string(note_kind_name(note.kind));
        json.key("message").string(note.message);
      });
    }
  });
}

}  // namespace

void write_changes_text(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  const Changes& changes = *result.changes;
  if (shop.now) write_kept_text(sink, shop);
  std::string before;
  if (changes.makespan_before) {
    before = shop.version == 1 ? " of " + time_with_unit(shop.scale, *changes.makespan_before)
                               : ", which ended at " + moment_text(shop, *changes.makespan_before);
  }
  sink.print("Against the earlier plan{}: {} moved, {} new, {} gone", before, changes.moved.size(),
             changes.added.size(), changes.gone.size());
  if (!changes.became_late.empty()) sink.print(", {} now late", changes.became_late.size());
  if (!changes.left_out.empty()) sink.print(", {} now left out", changes.left_out.size());
  sink.put('\n');

  constexpr std::size_t most = 30;
  TextTable table("lll");
  std::string change;
  std::size_t count = 0;
  const auto end_kind = [&] {
    if (count > most)
      table.add({change, fmt::format("and {} more, which --format json lists", count - most)});
    count = 0;
  };
  for_each_change(result, [&](const ChangeRow& row) {
    if (row.change != change) end_kind();
    change = row.change;
    if (++count <= most) table.add({change, shorten(row.job, name_width), change_detail(row)});
  });
  end_kind();
  table.write(sink, "  ");
}

void write_changes_json(JsonWriter& json, const Result& result) {
  const Shop& shop = result.instance.shop;
  const Changes& changes = *result.changes;
  const std::vector<const Booking*> bookings = result.schedule.by_job();
  const auto id = [&](Job job) { return shop.jobs.ids[job]; };
  json.key("previous_makespan")
      .literal(changes.makespan_before ? shop.scale.format(*changes.makespan_before) : "null");
  json.key("moved").array([&] {
    for (const Move& move : changes.moved) {
      json.object([&] {
        json.key("job").string(id(move.job));
        json.key("from").string(move.from);
        json.key("to").string(shop.machines[bookings[move.job]->machine].id);
        json.key("reason").string(words_for(move.reason).name);
      });
    }
  });
  json.key("new").strings(changes.added, id);
  json.key("gone").strings(changes.gone, std::identity());
  if (shop.version == 1) return;
  json.key("became_late").strings(changes.became_late, id);
  json.key("became_unplaced").strings(changes.left_out, [&](const Move& m) { return id(m.job); });
  if (shop.now) write_kept_json(json, result.instance);
}

void write_changes_sheet(WorkbookWriter& book, const Result& result) {
  book.begin_sheet("Changes",
                   std::vector<std::string>{"change", "job", "was on", "is on", "remark"});
  const auto add = [&](const ChangeRow& row) {
    for (const std::string_view cell :
         {row.change, row.job, row.from, row.machine, std::string_view(row.remark)})
      WorkbookWriter::fits_in_cell(cell) ? book.text(cell) : book.text(shorten(cell, 200));
    book.end_row();
  };
  for_each_change(result, add);
  for (const KeptNote& note : result.instance.kept_notes)
    add({note_kind_name(note.kind), result.instance.shop.jobs.ids[note.job], {}, {}, note.message});
  book.end_sheet();
}

}  // namespace eligo::host
