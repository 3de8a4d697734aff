#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

namespace eligo::host {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

/// Removes `prefix` if `text` starts with it.
inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Removes the characters at the start of `text` that pass the test, and returns them.
template <class Test>
std::string_view take_while(std::string_view& text, Test passes) {
  const std::string_view taken(text.begin(), std::ranges::find_if_not(text, passes));
  text.remove_prefix(taken.size());
  return taken;
}

namespace detail {
std::string_view trim_spaces(std::string_view text);
}

/// Without the spaces at either end, no-break and zero-width ones included.
inline std::string_view trim(std::string_view text) {
  const auto visible = [](char c) { return c > ' ' && c < '\x7f'; };
  if (text.empty() || (visible(text.front()) && visible(text.back()))) return text;
  return detail::trim_spaces(text);
}

/// The form in which names are compared: trimmed, in lower case, with single plain spaces.
std::string fold(std::string_view text);

/// "a, b, c", or "a, b, c and 7 more".
template <class Names>
std::string list_of(const Names& names, std::size_t most = 12) {
  std::string text;
  std::size_t count = 0;
  for (const auto& name : names) {
    if (count++ < most) text.append(count > 1 ? ", " : "").append(name);
  }
  return count > most ? text + " and " + std::to_string(count - most) + " more" : text;
}

}  // namespace eligo::host
