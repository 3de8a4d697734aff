// Users' text, made safe to print and to line up.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace eligo::host {

/// Control characters, direction overrides and bytes that are not UTF-8 become \n, \x1b, \u202e.
std::string printable(std::string_view text);

/// The terminal columns that printable text takes: two for a Korean letter, none for an accent.
std::size_t display_width(std::string_view text);

/// printable(text), cut to `width` columns with "…" if it is wider.
std::string shorten(std::string_view text, std::size_t width);

/// A name or value for a message: printable, of modest length, in single quotes.
std::string quote(std::string_view text);

}  // namespace eligo::host
