#include "framework_stub/base/text.hpp"

#include <array>
#include <cwctype>

#include "framework_stub/base/utf8.hpp"

namespace eligo::host {
namespace {

constexpr std::array<std::string_view, 12> spaces{" ",      "\t",     "\n",     "\r",
                                                  "\u00A0", "\u2007", "\u2009", "\u200B",
                                                  "\u202F", "\u2060", "\u3000", "\uFEFF"};

bool take_space(std::string_view& text) {
  return std::ranges::any_of(spaces, [&](auto space) { return take_prefix(text, space); });
}

bool take_last_space(std::string_view& text) {
  const auto* const last =
      std::ranges::find_if(spaces, [&](auto space) { return text.ends_with(space); });
  if (last != spaces.end()) text.remove_suffix(last->size());
  return last != spaces.end();
}

void append_lower_case(std::string& text, char32_t character) {
  if (character == U'ß' || character == U'ẞ') {
    text += "ss";
  } else if (character >= U'！' && character <= U'～') {  // As East Asian keyboards type ASCII.
    append_lower_case(text, character - U'！' + U'!');
  } else if (character == invalid_character) {
    text += "\uFFFD";
  } else {
    // Through the capital, so that the two small sigmas meet.
    append_character(text, towlower_l(towupper_l(character, unicode_locale()), unicode_locale()));
  }
}

}  // namespace

std::string_view detail::trim_spaces(std::string_view text) {
  while (take_space(text) || take_last_space(text)) {
  }
  return text;
}

std::string fold(std::string_view text) {
  std::string folded;
  for (text = trim(text); !text.empty();) {
    if (const char c = text.front(); c > ' ' && c < '\x7f') {
      folded += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
      text.remove_prefix(1);
    } else if (!take_space(text)) {
      append_lower_case(folded, take_character(text));
    } else if (!folded.ends_with(' ')) {
      folded += ' ';
    }
  }
  return folded;
}

}  // namespace eligo::host
