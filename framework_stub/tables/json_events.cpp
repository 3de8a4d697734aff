#include "framework_stub/tables/json_events.hpp"

#include <vector>

#include <fmt/core.h>
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/base/utf8.hpp"

namespace eligo::host {
namespace {

/// RapidJSON reads this stream itself, and not a copy, so its place is always up to date.
struct LineStream : rapidjson::StringStream {
  using GenericStringStream::GenericStringStream;

  std::uint32_t line = 1;

  char Take() {
    const char c = GenericStringStream::Take();
    line += c == '\n' || (c == '\r' && Peek() != '\n') ? 1 : 0;
    return c;
  }
};

class JsonRelay : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, JsonRelay> {
 public:
  using Type = JsonEvent::Type;
  using Size = rapidjson::SizeType;

  JsonRelay(const LineStream& stream, const Location& file, Diagnostics& diagnostics,
            const std::function<void(const JsonEvent&)>& visit)
      : stream_(stream), file_(file), diagnostics_(diagnostics), visit_(visit) {}

  bool Null() { return send(Type::null); }
  bool Bool(bool value) { return send(Type::text, value ? "true" : "false"); }
  bool RawNumber(const char* text, Size size, bool /*copy*/) {
    return send(Type::number, {text, size});
  }
  bool String(const char* text, Size size, bool /*copy*/) {
    return send(Type::text, checked({text, size}));
  }
  bool Key(const char* text, Size size, bool /*copy*/) {
    key_ = checked({text, size});
    return true;
  }
  bool StartArray() { return open(Type::array); }
  bool StartObject() { return open(Type::object); }
  bool EndArray(Size /*count*/) { return close(); }
  bool EndObject(Size /*count*/) { return close(); }

  [[noreturn]] void fail(std::string_view message) const {
    diagnostics_.fail(file_.at(stream_.line), message);
  }

 private:
  [[nodiscard]] std::string_view checked(std::string_view text) const {
    if (text.find('\0') != text.npos || valid_utf8_length(text) < text.size())
      fail(quote(text) + " has a \\u escape that is no character of text; remove it");
    return text;
  }

  bool send(Type type, std::string_view text = {}) {
    visit_({type, brackets_.size(), key_, text, stream_.line});
    key_.clear();
    return true;
  }

  bool open(Type type) {
    if (brackets_.size() == limits::nesting)
      fail(limits::past(limits::nesting, "levels of nesting"));
    send(type);
    brackets_.push_back(stream_.src_ - 1);
    return true;
  }

  bool close() {
    const std::string_view source(brackets_.back(), stream_.src_);
    brackets_.pop_back();
    return send(Type::end, source);
  }

  const LineStream& stream_;
  const Location& file_;
  Diagnostics& diagnostics_;
  const std::function<void(const JsonEvent&)>& visit_;
  std::vector<const char*> brackets_;
  std::string key_;
};

}  // namespace

void for_each_json_event(const std::string& text, const Location& file, Diagnostics& diagnostics,
                         const std::function<void(const JsonEvent&)>& visit) {
  LineStream stream(text.c_str());
  JsonRelay relay(stream, file, diagnostics, visit);
  const auto result =
      rapidjson::Reader().Parse<rapidjson::kParseNumbersAsStringsFlag>(stream, relay);
  if (!result.IsError()) return;
  const std::string_view rest = std::string_view(text).substr(result.Offset(), 40);
  const bool more_values = result.Code() == rapidjson::kParseErrorDocumentRootNotSingular;
  relay.fail(
      fmt::format("this is not valid JSON at {}: {}",
                  rest.empty() ? "its end" : quote(rest.substr(0, rest.find_first_of("\r\n", 1))),
                  more_values ? "a file holds one value; put the rows in one array"
                              : rapidjson::GetParseError_En(result.Code())));
}

}  // namespace eligo::host
