#include "framework_stub/shop/plan_json.hpp"

#include <algorithm>
#include <array>

#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include "framework_stub/base/limits.hpp"

namespace eligo::host {
namespace {

constexpr std::array<std::string_view, 4> plan_columns{"job", "machine", "start", "end"};

/// Text that is parsed in place, and the line that has been reached.
struct LineStream : rapidjson::InsituStringStream {
  using GenericInsituStringStream::GenericInsituStringStream;

  std::uint32_t line = 1;

  char Take() {
    line += Peek() == '\n' ? 1 : 0;
    return GenericInsituStringStream::Take();
  }
};

}  // namespace
}  // namespace eligo::host

/// RapidJSON finds the start of a number only in a stream that it may copy.
template <>
struct rapidjson::StreamTraits<eligo::host::LineStream> : StreamTraits<InsituStringStream> {};

namespace eligo::host {
namespace {

struct PlanEvents : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, PlanEvents> {
  PlanEvents(const LineStream& input, Grid& rows) : stream(input), grid(rows) {}

  const LineStream& stream;
  Grid& grid;
  std::size_t depth = 0;
  std::string top_key;
  std::size_t column = plan_columns.size();
  bool has_assignments = false;
  std::optional<TimeUnit> unit;

  [[nodiscard]] bool in_assignment() const { return depth == 3 && top_key == "assignments"; }

  bool StartArray() {
    has_assignments = has_assignments || (depth == 1 && top_key == "assignments");
    column = plan_columns.size();
    return ++depth <= limits::nesting;
  }
  bool StartObject() {
    ++depth;
    if (in_assignment()) grid.start_row(stream.line);
    return depth <= limits::nesting;
  }
  bool EndArray(rapidjson::SizeType /*count*/) { return depth-- > 0; }
  bool EndObject(rapidjson::SizeType /*count*/) { return depth-- > 0; }

  bool Key(const char* text, rapidjson::SizeType length, bool /*copy*/) {
    const std::string_view key(text, length);
    if (depth == 1) top_key = key;
    column = std::ranges::find(plan_columns, key) - plan_columns.begin();
    return true;
  }
  bool String(const char* text, rapidjson::SizeType length, bool /*copy*/) {
    return value({text, length}, CellKind::text);
  }
  bool RawNumber(const char* text, rapidjson::SizeType length, bool /*copy*/) {
    return value({text, length}, CellKind::number);
  }

  bool value(std::string_view text, CellKind kind) {
    if (depth == 1 && top_key == "time_unit") unit = parse_time_unit(text);
    if (in_assignment() && column < plan_columns.size())
      grid.add(column, {text, stream.line, kind});
    return true;
  }
};

}  // namespace

JsonPlan read_json_plan(std::string text, const Location& file, Diagnostics& diagnostics) {
  auto grid = std::make_shared<Grid>(file);
  grid->start_row(1);
  for (std::size_t column = 0; column < plan_columns.size(); ++column)
    grid->add(column, {plan_columns[column], 1});
  LineStream stream(text.data());
  PlanEvents events(stream, *grid);
  constexpr unsigned flags = rapidjson::kParseInsituFlag | rapidjson::kParseNumbersAsStringsFlag;
  const auto result = rapidjson::Reader().Parse<flags>(stream, events);
  if (result.Code() == rapidjson::kParseErrorTermination) {
    diagnostics.fail(file.at(stream.line), limits::past(limits::nesting, "levels of nesting"));
  }
  if (result.IsError()) {
    diagnostics.fail(file.at(stream.line), std::string("this is not valid JSON: ") +
                                               rapidjson::GetParseError_En(result.Code()));
  }
  if (!events.has_assignments) {
    diagnostics.fail(file,
                     "there is no list of \"assignments\", as `eligo run --format json` writes");
  }
  return {std::move(grid), events.unit};
}

}  // namespace eligo::host
