#include "framework_stub/config/yaml_source.hpp"

#include <charconv>
#include <optional>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/base/utf8.hpp"

namespace eligo::host {
namespace {

/// JSON writes a character past U+FFFF as two \u escapes, which YAML refuses. `text` ends
/// in a line break.
std::string with_surrogates_joined(std::string_view text) {
  const auto half = [](std::string_view escape, unsigned first) -> std::optional<unsigned> {
    unsigned unit = 0;
    if (escape.size() < 6 || !escape.starts_with("\\u")) return std::nullopt;
    std::from_chars(escape.data() + 2, escape.data() + 6, unit, 16);
    return unit - first < 0x400 ? std::optional(unit - first) : std::nullopt;
  };
  std::string joined;
  while (joined += take_while(text, [](char c) { return c != '\\'; }), !text.empty()) {
    const auto high = half(text, 0xD800);
    const auto low = high ? half(text.substr(6), 0xDC00) : std::nullopt;
    if (high && low) {
      append_character(joined, 0x10000 + (*high << 10U) + *low);
      text.remove_prefix(12);
    } else {
      joined += text.substr(0, 2);
      text.remove_prefix(2);
    }
  }
  return joined;
}

/// After "--- " a brace cannot be a key, so the parser need not hold back a config in JSON.
void adapt_if_json(std::string& text) {
  std::string_view rest = text;
  const auto is_blank = [](char c) { return c == ' ' || c == '\n'; };
  while (take_while(rest, is_blank), rest.starts_with('#')) rest.remove_prefix(rest.find('\n'));
  if (!rest.starts_with('{')) return;
  const std::size_t line_end = text.rfind('\n', text.size() - rest.size());
  text.insert(line_end == text.npos ? 0 : line_end + 1, "--- ");
  text = with_surrogates_joined(text);
}

}  // namespace

std::string prepare_yaml(std::string_view text, const Location& file, Diagnostics& diagnostics) {
  // Brackets in names and comments count too, so the exact limit is left to the parser.
  constexpr std::size_t hopeless_depth = 100'000;
  std::string prepared;
  prepared.reserve(text.size() + 5);
  std::uint32_t line = 1;
  std::size_t depth = 0;
  while (!text.empty()) {
    if (take_prefix(text, "\r\n") || take_prefix(text, "\r") || take_prefix(text, "\n")) {
      prepared += '\n';
      ++line;
      continue;
    }
    const char c = text.front();
    if (static_cast<unsigned char>(c) < ' ' && c != '\t') {
      diagnostics.fail(file.at(line), "remove the control character " + quote({&c, 1}));
    }
    if ((c == ']' || c == '}') && depth > 0) --depth;
    if ((c == '[' || c == '{') && ++depth > hopeless_depth) {
      diagnostics.fail(file.at(line), limits::past(limits::nesting, "levels of nesting"));
    }
    prepared += c;
    text.remove_prefix(1);
  }
  if (!prepared.ends_with('\n')) prepared += '\n';
  adapt_if_json(prepared);
  return prepared;
}

bool has_open_quote(std::string_view text) {
  while (text.starts_with('&') || text.starts_with('!')) {  // An anchor or a tag comes first.
    take_while(text, [](unsigned char c) { return c > ' '; });
    take_while(text, [](unsigned char c) { return c <= ' '; });
  }
  if (!text.starts_with('"') && !text.starts_with('\'')) return false;
  for (std::size_t i = 1; i < text.size(); ++i) {
    if (text.front() == '"' ? text[i] == '\\' : text.substr(i, 2) == "''") {
      ++i;
    } else if (text[i] == text.front()) {
      return false;
    }
  }
  return true;
}

bool lacks_colon(std::string_view text, std::string_view key) {
  if (!take_prefix(text, key)) return false;
  take_while(text, [](char c) { return c == ' ' || c == '\t'; });
  return !text.starts_with(':');
}

std::string_view null_word(std::string_view text) {
  const std::string_view word = text.substr(0, text.substr(0, 5).find_first_of(" \t\n,]}"));
  return is_one_of(word, {"null", "Null", "NULL", "~"}) ? word : "";
}

bool is_standard_tag(std::string_view tag) {
  return take_prefix(tag, "tag:yaml.org,2002:") &&
         is_one_of(tag,
                   {"str", "int", "float", "bool", "null", "timestamp", "seq", "map", "merge"});
}

std::string with_escapes_mended(std::string_view value) {
  std::string mended;
  while (!value.empty()) {
    const auto byte = static_cast<unsigned char>(value.front());
    const char32_t character = take_character(value);
    append_character(mended, character == invalid_character ? byte : character);
  }
  return mended;
}

std::string_view syntax_advice(std::string_view text, std::uint32_t line) {
  // The parser may notice a line late.
  for (; line > 2; --line) text.remove_prefix(text.find('\n') + 1);
  const std::string_view near = text.substr(0, text.find('\n', text.find('\n') + 1));
  if (near.find('\t') != near.npos) return "indent with spaces, not tabs";
  if (near.find("\u00A0") != near.npos) return "retype the no-break space here as a plain one";
  return "check the indentation and brackets, and put quotes around a value that has ': '";
}

}  // namespace eligo::host
