// Nothing in a file names its code page, and most bytes are valid in several. These say whether
// the bytes would make the kind of text that people write in each.
#pragma once

#include <string_view>

namespace eligo::host {

/// Windows-1252: letters with accents and signs, few in a row, among plain ASCII.
bool reads_as_western(std::string_view bytes);

/// CP949: words of the common Hangul syllables.
bool reads_as_korean(std::string_view bytes);

}  // namespace eligo::host
