#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "framework_stub/base/diagnostics.hpp"

namespace eligo::host {

/// A value in a JSON text. An array or object comes before its members, and an `end` after them.
struct JsonEvent {
  enum class Type { null, text, number, array, object, end };

  Type type;
  std::size_t depth;     ///< How many arrays and objects are around it.
  std::string_view key;  ///< Empty in an array.
  /// A string without its escapes, a number, true or false. At an end, the source of what ends.
  std::string_view text;
  std::uint32_t line;

  [[nodiscard]] bool opens() const { return type == Type::array || type == Type::object; }
};

/// `text` is UTF-8. Throws BadInput.
void for_each_json_event(const std::string& text, const Location& file, Diagnostics& diagnostics,
                         const std::function<void(const JsonEvent&)>& visit);

}  // namespace eligo::host
