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

/// What to look for after a syntax error at this line, which counts from 1.
std::string_view syntax_advice(std::string_view text, std::uint32_t line);

}  // namespace eligo::host
