#pragma once

#include <clocale>
#include <cstddef>
#include <string>
#include <string_view>

namespace eligo::host {

inline constexpr char32_t invalid_character = 0xFFFFFFFF;

/// Removes the first character of `text`. A byte that begins none is removed alone.
char32_t take_character(std::string_view& text);

void append_character(std::string& text, char32_t character);

/// The length of the longest start of `text` that is valid UTF-8.
std::size_t valid_utf8_length(std::string_view text);

/// Unicode's letter cases and widths, whatever the user's locale is.
locale_t unicode_locale();

}  // namespace eligo::host
