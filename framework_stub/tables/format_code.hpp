// The number formats of a workbook: ECMA-376 part 1, sections 18.8.30 and 18.8.31.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace eligo::host {

/// One of the parts between a code's semicolons.
struct FormatSection {
  /// In `layout`, as characters that XML cannot hold.
  static constexpr char zero = '\1';   ///< A digit that is always shown.
  static constexpr char digit = '\2';  ///< One that may be left out, or the value as a whole.
  static constexpr char point = '\3';
  static constexpr char comma = '\4';
  static constexpr std::string_view number_marks = "\1\2\3\4";

  std::string layout;   ///< Those marks, and the text that is shown as it stands.
  std::string letters;  ///< The codes outside quotes, in lower case. [h] adds "[" too.
  std::string sign;     ///< Of a condition, such as ">=".
  double threshold = 0;

  [[nodiscard]] bool has_any(std::string_view codes) const {
    return letters.find_first_of(codes) != letters.npos;
  }
  [[nodiscard]] bool has(std::string_view code) const { return letters.find(code) != letters.npos; }

  /// Not the letters after a number, as in 0.0 h without its quotes.
  [[nodiscard]] bool is_time() const {
    return std::min(letters.find_first_of("ydhms["), letters.find("aaa")) <
           letters.find_first_of("0#");
  }

  /// Whether the value meets the condition. True if there is none.
  [[nodiscard]] bool takes(double value) const;
};

/// At least one.
std::vector<FormatSection> parse_format_code(std::string_view code);

/// A code that means the same to us as a format that is given by its number alone.
std::string_view built_in_format(std::uint32_t id);

}  // namespace eligo::host
