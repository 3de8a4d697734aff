#include "framework_stub/tables/code_pages.hpp"

#include <algorithm>

#include "framework_stub/base/text.hpp"
#include "framework_stub/base/utf8.hpp"

namespace eligo::host {
namespace {

bool is_high(char c) { return (c & 0x80) != 0; }
bool is_ascii_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

bool within(char c, unsigned char low, unsigned char high) {
  return static_cast<unsigned char>(c) >= low && static_cast<unsigned char>(c) <= high;
}

/// One of the 2,350 syllables of KS X 1001.
bool starts_with_hangul(std::string_view bytes) {
  return bytes.size() >= 2 && within(bytes[0], 0xB0, 0xC8) && within(bytes[1], 0xA1, 0xFE);
}

/// Its punctuation, units and marks, such as ○ and ℃.
bool starts_with_korean_sign(std::string_view bytes) {
  return bytes.size() >= 2 && within(bytes[0], 0xA1, 0xA9) && within(bytes[1], 0xA1, 0xFE);
}

/// Two bytes in a row are a Korean character more often than not, unless they are letters in a
/// Latin word, as in "Größe" and "PRODUÇÃO".
bool is_western_run(std::string_view run, bool in_latin_word) {
  if (run.size() == 1) return true;
  if (run.size() > 3 || valid_utf8_length(run) == run.size()) return false;
  const bool letters = std::ranges::all_of(run, [](char c) { return within(c, 0xC0, 0xFF); });
  if (starts_with_hangul(run)) return in_latin_word && (run == "\xC7\xC3" || run == "\xC7\xD5");
  return letters ? in_latin_word : !starts_with_korean_sign(run);
}

}  // namespace

bool reads_as_western(std::string_view bytes) {
  while (true) {
    const std::string_view before = take_while(bytes, [](char c) { return !is_high(c); });
    const std::string_view run = take_while(bytes, is_high);
    if (run.empty()) return true;
    const bool in_latin_word = (!before.empty() && is_ascii_letter(before.back())) ||
                               (!bytes.empty() && is_ascii_letter(bytes.front()));
    if (!is_western_run(run, in_latin_word)) return false;
  }
}

bool reads_as_korean(std::string_view bytes) {
  std::size_t syllables = 0;
  std::size_t others = 0;
  bool has_word = false;
  while (true) {
    take_while(bytes, [](char c) { return !is_high(c); });
    if (bytes.size() < 2) return has_word && others * 10 <= syllables;
    if (starts_with_hangul(bytes)) {
      ++syllables;
      has_word = has_word || starts_with_hangul(bytes.substr(2));
    } else if (!starts_with_korean_sign(bytes)) {
      ++others;
    }
    bytes.remove_prefix(2);
  }
}

}  // namespace eligo::host
