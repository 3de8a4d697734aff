#include "framework_stub/base/utf8.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace eligo::host {
namespace {

/// The first character that needs 2, 3 and 4 bytes.
constexpr std::array<char32_t, 3> first_of_length{0x80, 0x800, 0x10000};

bool starts_with_eight_ascii(std::string_view text) {
  std::uint64_t word = 0;
  if (text.size() < sizeof word) return false;
  std::memcpy(&word, text.data(), sizeof word);
  return (word & 0x8080808080808080) == 0;
}

}  // namespace

char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const std::size_t trailing = std::countl_one(lead) - 1;
  if (trailing < 1 || trailing > 3 || trailing > text.size()) return invalid_character;
  char32_t character = lead & (0x3F >> trailing);
  for (const char byte : text.substr(0, trailing)) {
    if ((byte & 0xC0) != 0x80) return invalid_character;
    character = character << 6 | (byte & 0x3F);
  }
  const bool surrogate = character >= 0xD800 && character <= 0xDFFF;
  if (character < first_of_length[trailing - 1] || character > 0x10FFFF || surrogate) {
    return invalid_character;
  }
  text.remove_prefix(trailing);
  return character;
}

void append_character(std::string& text, char32_t character) {
  int trailing = 0;
  for (const char32_t first : first_of_length) trailing += character >= first ? 1 : 0;
  const unsigned length_bits = trailing == 0 ? 0 : 0xFF80U >> trailing;
  text += static_cast<char>(length_bits | character >> (6 * trailing));
  while (trailing-- > 0) text += static_cast<char>(0x80 | (character >> (6 * trailing) & 0x3F));
}

std::size_t valid_utf8_length(std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    const std::size_t length = text.size() - rest.size();
    if (starts_with_eight_ascii(rest)) {
      rest.remove_prefix(8);
    } else if (take_character(rest) == invalid_character) {
      return length;
    }
  }
  return text.size();
}

locale_t unicode_locale() {
  static const auto locale = [] {
    auto* const unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return unicode != nullptr ? unicode : newlocale(LC_CTYPE_MASK, "C", nullptr);
  }();
  return locale;
}

}  // namespace eligo::host
