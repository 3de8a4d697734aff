#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string_view>

#include "framework_stub/formats/sink.hpp"

namespace eligo::host {

/// Streams one JSON document. The two outer levels have a line for each member; what lies deeper
/// stays on its line, so that a schedule has one job a line and line tools work on it.
class JsonWriter {
 public:
  explicit JsonWriter(Sink& sink) : sink_(sink) {}

  /// Writes an object or array whose members `fill` writes.
  void object(const std::invocable auto& fill) { nest('{', fill, '}'); }
  void array(const std::invocable auto& fill) { nest('[', fill, ']'); }

  /// Writes the outermost object, which begins with the version of the format.
  void document(int version, const std::invocable auto& fill) {
    object([&] {
      key("version").integer(version);
      fill();
    });
    sink_.put('\n');
  }

  /// Names the next value: json.key("job").string(id).
  JsonWriter& key(std::string_view name);

  void string(std::string_view text);
  void boolean(bool value) { literal(value ? "true" : "false"); }
  void null() { literal("null"); }
  void integer(std::uint64_t value);
  void real(std::optional<double> value);  ///< To nine digits, or null.

  /// A value that is JSON already, such as an exact decimal.
  void literal(std::string_view json);

  /// An array of the strings `text_of(item)`, on one line.
  void strings(const auto& items, const auto& text_of) {
    array([&] {
      one_line_ = true;
      for (const auto& item : items) string(text_of(item));
    });
  }

  /// An array with an object for each item, whose members `fill(item)` writes.
  void objects(const auto& items, const auto& fill) {
    array([&] {
      for (const auto& item : items) object([&] { fill(item); });
    });
  }

 private:
  void nest(char opening, const auto& fill, char closing) {
    const bool outer_one_line = open(opening);
    fill();
    close(closing, outer_one_line);
  }

  bool open(char bracket);
  void close(char bracket, bool outer_one_line);
  void separate();
  void new_line();

  Sink& sink_;
  int depth_ = 0;
  bool one_line_ = false;
  bool first_ = true;
  bool after_key_ = false;
};

}  // namespace eligo::host
