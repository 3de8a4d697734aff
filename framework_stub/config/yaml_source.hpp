// What yaml-cpp 0.7 lets pass or cannot bear, found in the text itself.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "framework_stub/base/diagnostics.hpp"

namespace eligo::host {

/// With \n as its only line end, and one at the end. Refuses control characters, and brackets so
/// deep that the scanner would fill the memory before the parser counts them.
std::string prepare_yaml(std::string_view text, const Location& file, Diagnostics& diagnostics);

/// Whether the scalar at the start of `text` opens a quote and never closes it.
bool has_open_quote(std::string_view text);

/// Whether the plain `key` at the start of `text` has no colon: the `5` of {duration: 1,5}.
bool lacks_colon(std::string_view text, std::string_view key);

/// null, Null, NULL or ~, if the plain scalar at the start of `text` is one of them.
std::string_view null_word(std::string_view text);

/// Whether the tag, as the parser gives it, names a type that is read as it is written.
bool is_standard_tag(std::string_view tag);

/// The parser gives \_ and \N as single bytes, which are not UTF-8.
std::string with_escapes_mended(std::string_view value);

/// What to look for after a syntax error at this line, which counts from 1.
std::string_view syntax_advice(std::string_view text, std::uint32_t line);

}  // namespace eligo::host
