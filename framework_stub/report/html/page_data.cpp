#include "framework_stub/report/html/page_data.hpp"

#include <concepts>
#include <string_view>
#include <variant>

#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

namespace eligo::host {
namespace {

class PageWriter {
 public:
  [[nodiscard]] std::string_view text() const { return {buffer_.GetString(), buffer_.GetSize()}; }

  void write(const PageData& page) {
    const TimeScale& scale = page.scale;
    json_.StartObject();
    put("title", page.title, "subtitle", page.subtitle, "figures", page.figures);
    put("verdict", page.verdict, "sections", page.sections);
    put("unit", unit_name(scale.unit), "secondsPerUnit", seconds_in(scale.unit));
    put("ticksPerUnit", scale.ticks_per_unit, "makespan", page.makespan, "bound", page.bound);
    put("now", page.now, "freeze", page.freeze);
    if (page.start) put("start", page.start->seconds, "dated", page.start->has_date);
    put("grouped", page.grouped, "ganttNotes", page.gantt_notes);
    put("confinedMeans", page.confined_means, "columns", page.columns);
    put("coloursMean", page.colours_mean, "colours", page.colours, "phrases", page.phrases);
    put("closed", page.closed, "downtime", page.downtime);
    put("rows", page.rows, "tools", page.tools, "latest", page.latest);
    put("leftOut", page.left_out, "leftOutCount", page.left_out_count);
    put("matrixNote", page.matrix_note, "kinds", page.kinds);
    json_.EndObject();
  }

 private:
  /// There are many, so each leaves out what is usual.
  void write(const PageBar& bar) {
    json_.StartObject();
    put("name", bar.name, "start", bar.start, "end", bar.end, "kind", bar.kind);
    put("colour", bar.colour, "due", bar.due, "deadline", bar.deadline);
    put("job", bar.job, "ready", bar.ready, "lateAlone", bar.late_alone);
    if (bar.setup_start < bar.start) put("setupStart", bar.setup_start);
    if (bar.confined) put("confined", true);
    if (bar.partial) put("partial", true);
    if (bar.late > 0) put("late", bar.late);
    if (!bar.first.empty()) put("first", bar.first, "last", bar.last);
    if (!bar.cells.empty()) put("cells", bar.cells);
    if (!bar.moved_from.empty()) put("movedFrom", bar.moved_from);
    if (!bar.parts.empty()) put("parts", bar.parts);
    json_.EndObject();
  }

  void write(const PagePart& part) {
    json_.StartArray();
    write(part.phrase);
    write(part.length);
    if (part.holder_count > 0) write(part.holder_count);
    for (const Job holder : part.holders) write(holder);
    json_.EndArray();
  }

  void write(const PageRow& row) {
    object("name", row.name, "machines", row.machines, "down", row.down, "bottleneck",
           row.bottleneck, "obstruction", row.obstruction, "capabilities", row.capabilities, "free",
           row.free, "until", row.until, "calendar", row.calendar, "pauses", row.pauses, "downtime",
           row.downtime, "end", row.end, "jobs", row.jobs, "work", row.work, "open", row.open,
           "bars", row.bars);
  }

  void write(const PageKind& kind) {
    object("needs", kind.needs, "jobs", kind.jobs, "work", kind.work, "machines", kind.machines,
           "confined", kind.confined, "obstruction", kind.obstruction, "runs", kind.runs);
  }

  void write(const PageTool& tool) {
    object("tool", tool.tool, "name", tool.name, "count", tool.count, "waitedFor", tool.waited_for,
           "copies", tool.copies);
  }
  void write(const PageLate& late) { object("job", late.job, "cause", late.cause); }
  void write(const PageLeftOut& job) {
    object("bar", job.bar, "reason", job.reason, "row", job.row, "duration", job.duration);
  }
  void write(const PagePhrase& phrase) {
    object("cause", phrase.cause, "text", phrase.text, "tool", phrase.tool);
  }
  void write(const PageFigure& figure) {
    object("label", figure.label, "value", figure.value, "note", figure.note, "alarming",
           figure.alarming, "moment", figure.moment);
  }
  void write(const Section& section) { object("title", section.title, "blocks", section.blocks); }
  void write(const ProseTable& table) { object("columns", table.columns, "rows", table.rows); }
  void write(const ProseTable::Column& column) {
    object("title", column.title, "numeric", column.numeric);
  }
  void write(Run run) { write(std::vector{run.begin, run.end}); }
  void write(std::pair<Ticks, Ticks> span) { write(std::vector{span.first, span.second}); }

  void write(std::string_view text) {
    json_.String(text.data(), static_cast<rapidjson::SizeType>(text.size()));
  }
  void write(bool value) { json_.Bool(value); }
  void write(double value) { json_.Double(value); }
  void write(std::integral auto value) { json_.Int64(static_cast<std::int64_t>(value)); }

  template <class... Kinds>
  void write(const std::variant<Kinds...>& value) {
    std::visit([this](const auto& held) { this->write(held); }, value);
  }

  template <class Item>
  void write(const std::vector<Item>& items) {
    json_.StartArray();
    for (const Item& item : items) write(item);
    json_.EndArray();
  }

  void member(const char* name, const auto& value) {
    json_.Key(name);
    write(value);
  }

  template <class Value>
  void member(const char* name, const std::optional<Value>& value) {
    if (value) member(name, *value);
  }

  /// Members of the object that is open: a name, its value, and so on.
  void put(const char* name, const auto& value, const auto&... others) {
    member(name, value);
    if constexpr (sizeof...(others) > 0) put(others...);
  }

  void object(const auto&... members) {
    json_.StartObject();
    put(members...);
    json_.EndObject();
  }

  rapidjson::StringBuffer buffer_;
  rapidjson::Writer<rapidjson::StringBuffer> json_{buffer_};
};

}  // namespace

std::string to_json(const PageData& page) {
  PageWriter writer;
  writer.write(page);
  std::string safe;
  for (const char byte : writer.text()) {
    if (byte == '<') {
      safe += "\\u003c";
    } else {
      safe += byte;
    }
  }
  return safe;
}

}  // namespace eligo::host
