#include "framework_stub/formats/json_writer.hpp"

#include <cmath>
#include <string>
#include <utility>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/base/utf8.hpp"

namespace eligo::host {

namespace {

constexpr int levels_with_lines = 2;

bool is_plain_json(char byte) {
  return byte >= ' ' && byte < '\x7f' && byte != '"' && byte != '\\';
}

/// Escapes more than JSON asks for: whatever could steer a terminal.
void write_json_character(Sink& sink, std::string_view& text) {
  const std::string_view before = text;
  const char32_t character = take_character(text);
  const std::string_view bytes = before.substr(0, before.size() - text.size());
  if (character == '"' || character == '\\') {
    sink.put('\\');
    sink.write(bytes);
  } else if (character == invalid_character) {
    sink.write("\uFFFD");
  } else if (character <= 0xFFFF && printable(bytes) != bytes) {
    sink.print("\\u{:04x}", std::uint32_t{character});
  } else {
    sink.write(bytes);
  }
}

}  // namespace

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  sink_.write(": ");
  after_key_ = true;
  return *this;
}

void JsonWriter::string(std::string_view text) {
  separate();
  sink_.put('"');
  while (!text.empty()) {
    sink_.write(take_while(text, [](char byte) { return is_plain_json(byte); }));
    if (!text.empty()) write_json_character(sink_, text);
  }
  sink_.put('"');
}

void JsonWriter::integer(std::uint64_t value) { literal(std::to_string(value)); }

void JsonWriter::real(std::optional<double> value) {
  literal(value && std::isfinite(*value) ? fmt::format("{:.9g}", *value) : "null");
}

void JsonWriter::literal(std::string_view json) {
  separate();
  sink_.write(json);
}

bool JsonWriter::open(char bracket) {
  separate();
  sink_.put(bracket);
  first_ = true;
  ++depth_;
  return std::exchange(one_line_, one_line_ || depth_ > levels_with_lines);
}

void JsonWriter::close(char bracket, bool outer_one_line) {
  --depth_;
  if (!one_line_ && !first_) new_line();
  sink_.put(bracket);
  one_line_ = outer_one_line;
  first_ = false;
}

void JsonWriter::separate() {
  if (std::exchange(after_key_, false) || depth_ == 0) return;
  const bool first = std::exchange(first_, false);
  if (!first) sink_.put(',');
  if (!one_line_) {
    new_line();
  } else if (!first) {
    sink_.put(' ');
  }
}

void JsonWriter::new_line() {
  sink_.put('\n');
  for (int level = 0; level < depth_; ++level) sink_.write("  ");
}

}  // namespace eligo::host
