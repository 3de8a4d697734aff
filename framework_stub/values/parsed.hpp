#pragma once

namespace eligo::host {

enum class Fault {
  none,
  malformed,
  negative,
  too_large,
  ambiguous_mark,  ///< Such as 1,250.
  ambiguous_date,  ///< Such as 03/02/2026.
  unknown_label,   ///< Such as 3 shifts, where a spreadsheet's format adds the word.
};

/// A value, or why the text is none.
template <class Value>
struct Parsed {
  Value value{};
  Fault fault = Fault::none;

  explicit operator bool() const { return fault == Fault::none; }
};

}  // namespace eligo::host
