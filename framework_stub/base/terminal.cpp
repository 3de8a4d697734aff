#include "framework_stub/base/terminal.hpp"

#include <cwchar>

#include <fmt/core.h>

#include "framework_stub/base/utf8.hpp"

namespace eligo::host {
namespace {

bool steers_terminal(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c < 0xA0) || (c >= 0x2028 && c <= 0x202E) ||
         (c >= 0x2066 && c <= 0x2069);
}

std::string escape_sequence(std::uint32_t code) {
  switch (code) {
    case '\n': return "\\n";
    case '\r': return "\\r";
    case '\t': return "\\t";
    default: return code < 0x100 ? fmt::format("\\x{:02x}", code) : fmt::format("\\u{:04x}", code);
  }
}

std::size_t character_width(char32_t character) {
  if (character < 0x80) return 1;
  auto* const before = uselocale(unicode_locale());
  const int width = wcwidth(static_cast<wchar_t>(character));
  uselocale(before);
  return width < 0 ? 1 : width;
}

}  // namespace

std::string printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const char32_t character = take_character(text);
    if (character == invalid_character) {
      safe += escape_sequence(byte);
    } else if (steers_terminal(character)) {
      safe += escape_sequence(character);
    } else {
      append_character(safe, character);
    }
  }
  return safe;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) width += character_width(take_character(text));
  return width;
}

std::string shorten(std::string_view text, std::size_t width) {
  // Some characters take no room, so the bytes have a bound too.
  const std::string_view head = text.substr(0, 16 * (std::min(width, text.size()) + 1));
  std::string safe = printable(head);
  if (head.size() == text.size() && display_width(safe) <= width) return safe;
  std::string_view rest = safe;
  std::string kept;
  for (std::size_t used = 0; !rest.empty();) {
    const char32_t character = take_character(rest);
    used += character_width(character);
    if (used >= width) break;
    append_character(kept, character);
  }
  return kept + "…";
}

std::string quote(std::string_view text) { return "'" + shorten(text, 80) + "'"; }

}  // namespace eligo::host
