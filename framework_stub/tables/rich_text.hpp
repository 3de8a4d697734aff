#pragma once

#include <charconv>
#include <cstdint>
#include <string>
#include <string_view>

#include "framework_stub/base/utf8.hpp"

namespace eligo::host {

/// Appends a workbook's text, in which _x000D_ stands for a character that XML cannot hold.
inline void append_unescaped(std::string& text, std::string_view escaped) {
  while (!escaped.empty()) {
    std::uint16_t code = 0;
    const bool is_escape = escaped.starts_with("_x") && escaped.size() >= 7 && escaped[6] == '_' &&
                           std::from_chars(&escaped[2], &escaped[6], code, 16).ptr == &escaped[6] &&
                           code != 0 && (code < 0xD800 || code > 0xDFFF);
    is_escape ? append_character(text, code) : text.push_back(escaped.front());
    escaped.remove_prefix(is_escape ? 7 : 1);
  }
}

/// Joins the differently styled pieces of a string, without their phonetic readings.
struct RichText {
  std::string text;
  bool in_reading = false;

  void open(std::string_view element) { in_reading = in_reading || element == "rPh"; }

  void close(std::string_view element, std::string_view content) {
    if (element == "t" && !in_reading) append_unescaped(text, content);
    if (element == "rPh") in_reading = false;
  }
};

}  // namespace eligo::host
