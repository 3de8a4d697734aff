#include "framework_stub/tables/format_code.hpp"

#include "framework_stub/base/text.hpp"
#include "framework_stub/base/utf8.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {
namespace {

std::string_view take_until(std::string_view& code, char end) {
  const std::string_view inside = take_while(code, [end](char c) { return c != end; });
  take_prefix(code, {&end, 1});
  return inside;
}

std::string_view take_one(std::string_view& code) {
  const char* const begin = code.data();
  if (!code.empty()) take_character(code);
  return {begin, code.data()};
}

/// A condition or an elapsed time. Colours, currencies and locales change no meaning.
void read_bracket(std::string_view inside, FormatSection& section) {
  if (const auto sign = take_while(inside, [](char c) { return c >= '<' && c <= '>'; });
      !sign.empty()) {
    section.sign = sign;
    section.threshold = parse_plain<double>(trim(inside)).value_or(0);
  } else if (const std::string name = fold(inside); name.find_first_not_of("hms") == name.npos) {
    section.letters += "[" + name;
  }
}

void read_code_letter(char c, std::string_view rest, FormatSection& section) {
  std::string& layout = section.layout;
  const bool after_digit =
      !layout.empty() && FormatSection::number_marks.find(layout.back()) != std::string_view::npos;
  section.letters += c >= 'A' && c <= 'Z' ? static_cast<char>(c | ' ') : c;
  if (c == '0') {
    layout += FormatSection::zero;
  } else if (c == '#' || c == '?' || c == '@') {
    layout += FormatSection::digit;
  } else if (c == '.' && (after_digit || rest.starts_with('0') || rest.starts_with('#'))) {
    layout += FormatSection::point;
  } else if (c == ',' && after_digit) {
    layout += FormatSection::comma;
  } else {
    // The denominator in ?/4 is part of the number.
    layout += is_digit(c) && section.has("/") ? FormatSection::digit : c;
  }
}

}  // namespace

bool FormatSection::takes(double value) const {
  const char relation = value < threshold ? '<' : value > threshold ? '>' : '=';
  return sign.empty() || sign.find(relation) != sign.npos;
}

std::vector<FormatSection> parse_format_code(std::string_view code) {
  std::vector<FormatSection> sections(1);
  while (!code.empty()) {
    FormatSection& section = sections.back();
    if (take_prefix(code, ";")) {
      sections.emplace_back();
    } else if (take_prefix(code, "\"")) {
      section.layout += take_until(code, '"');
    } else if (take_prefix(code, "\\")) {
      section.layout += take_one(code);
    } else if (take_prefix(code, "[")) {
      read_bracket(take_until(code, ']'), section);
    } else if (take_prefix(code, "_") || take_prefix(code, "*")) {
      take_one(code);  // Padding.
    } else if (fold(code.substr(0, 7)) == "general") {
      code.remove_prefix(7);
      section.layout += FormatSection::digit;
    } else {
      read_code_letter(code.front(), code.substr(1), section);
      code.remove_prefix(1);
    }
  }
  return sections;
}

std::string_view built_in_format(std::uint32_t id) {
  const auto in = [id](std::uint32_t first, std::uint32_t last) {
    return id >= first && id <= last;
  };
  switch (id) {
    case 1:
    case 59: return "0";
    case 2:
    case 60: return "0.00";
    case 9:
    case 10:
    case 67:
    case 68: return "0%";
    case 20:
    case 32:
    case 75: return "h:mm";
    case 22:
    case 77: return "yy-m-d h:mm";
    default: break;
  }
  if (in(18, 21) || id == 33 || id == 76) return "h:mm:ss";
  if (in(45, 47) || in(78, 80)) return "[h]:mm:ss";
  if (in(34, 35) || in(55, 56)) return "d";  // Times in China, and dates in Japan and Korea.
  const bool is_date = in(14, 17) || in(27, 36) || in(50, 58) || in(71, 74) || id == 81;
  return is_date ? "yy-m-d" : "General";
}

}  // namespace eligo::host
