#pragma once

#include <string>

#include "framework_stub/base/diagnostics.hpp"

namespace eligo::host {

/// The text of a file in UTF-8, without a byte-order mark. The encoding is the first of:
///  1. what a byte-order mark, or UTF-16's zero bytes, show;
///  2. `encoding`, unless that is empty, or does not fit a file that is valid UTF-8;
///  3. UTF-8, if the file is valid in it;
///  4. Windows-1252 or CP949, with a warning, if the file reads like text in just one of them.
/// Otherwise throws BadInput.
std::string decode_text(std::string bytes, const std::string& encoding, const Location& file,
                        Diagnostics& diagnostics);

bool is_known_encoding(const std::string& name);

}  // namespace eligo::host
