#include "framework_stub/report/html/page_data.hpp"

#include <algorithm>
#include <concepts>
#include <string_view>
#include <variant>

#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include "framework_stub/report/wording.hpp"

namespace eligo::host {
namespace {

/// Ticks, to be written in the shop's unit.
struct Time {
  Ticks ticks;
};

class PageWriter {
 public:
  explicit PageWriter(TimeScale scale) : scale_(scale) {}

  [[nodiscard]] std::string_view text() const { return {buffer_.GetString(), buffer_.GetSize()}; }

  void write(const PageData& page) {
    json_.StartObject();
    put("title", page.title, "subtitle", page.subtitle, "figures", page.figures);
    put("verdict", page.verdict, "sections", page.sections);
    put("unit", unit_name(scale_.unit), "secondsPerUnit", seconds_in(scale_.unit));
    put("decimals", std::max<std::size_t>(4, std::to_string(scale_.ticks_per_unit).size() + 1));
    put("boundText", time_with_unit(scale_, page.span.lower_bound));
    put("makespan", Time{page.span.makespan}, "bound", Time{page.span.lower_bound});
    if (page.start) put("start", page.start->seconds, "dated", page.start->has_date);
    put("grouped", page.grouped, "ganttNote", page.gantt_note);
    put("confinedMeans", page.confined_means, "columns", page.columns, "rows", page.rows);
    put("matrixNote", page.matrix_note, "kinds", page.kinds);
    json_.EndObject();
  }

 private:
  void write(const PageBar& bar) {
    json_.StartObject();
    put("name", bar.name, "start", Time{bar.start}, "end", Time{bar.end});
    if (bar.confined) put("confined", true);
    if (bar.partial) put("partial", true);
    if (bar.kind) put("kind", *bar.kind, "duration", Time{bar.end - bar.start});
    if (!bar.cells.empty()) put("cells", bar.cells);
    if (!bar.first.empty()) put("first", bar.first, "last", bar.last);
    json_.EndObject();
  }

  void write(const PageRow& row) {
    object("name", row.name, "machines", row.machines, "down", row.down, "bottleneck",
           row.bottleneck, "obstruction", row.obstruction, "capabilities", row.capabilities, "free",
           Time{row.free}, "end", Time{row.end}, "jobs", row.jobs, "work", Time{row.work}, "open",
           row.open, "bars", row.bars);
  }

  void write(const PageKind& kind) {
    object("needs", kind.needs, "jobs", kind.jobs, "work", Time{kind.work}, "machines",
           kind.machines, "confined", kind.confined, "obstruction", kind.obstruction, "runs",
           kind.runs);
  }

  void write(const PageFigure& figure) {
    object("label", figure.label, "value", figure.value, "note", figure.note);
  }
  void write(const Section& section) { object("title", section.title, "blocks", section.blocks); }
  void write(const ProseTable& table) { object("columns", table.columns, "rows", table.rows); }
  void write(const ProseTable::Column& column) {
    object("title", column.title, "numeric", column.numeric);
  }
  void write(Run run) { write(std::vector{run.begin, run.end}); }

  void write(Time time) {
    const std::string number = scale_.format(time.ticks);
    json_.RawValue(number.data(), number.size(), rapidjson::kNumberType);
  }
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

  /// Members of the object that is open: a name, its value, and so on.
  void put(const char* name, const auto& value, const auto&... others) {
    json_.Key(name);
    write(value);
    if constexpr (sizeof...(others) > 0) put(others...);
  }

  void object(const auto&... members) {
    json_.StartObject();
    put(members...);
    json_.EndObject();
  }

  TimeScale scale_;
  rapidjson::StringBuffer buffer_;
  rapidjson::Writer<rapidjson::StringBuffer> json_{buffer_};
};

}  // namespace

std::string to_json(const PageData& page) {
  PageWriter writer(page.scale);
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
