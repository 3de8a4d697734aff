#include "framework_stub/tables/header_text.hpp"

#include "framework_stub/base/text.hpp"

namespace eligo::host {
namespace {

bool parts_words(char c) {
  return std::string_view(" _-./,:*()[]").find(c) != std::string_view::npos;
}

std::string joined_words(const std::vector<std::string>& words) {
  std::string key;
  for (const std::string& word : words) key += word;
  return key;
}

}  // namespace

std::vector<std::string> header_words(std::string_view header) {
  const std::string folded = fold(header);
  std::vector<std::string> words;
  for (std::string_view rest = folded; take_while(rest, parts_words), !rest.empty();) {
    words.emplace_back(take_while(rest, [](char c) { return !parts_words(c); }));
  }
  return words;
}

std::string header_key(std::string_view header) { return joined_words(header_words(header)); }

NotedHeader split_note(std::string_view header) {
  header = trim(header);
  const std::size_t bracket = header.find_last_of("([");
  if (bracket != header.npos && (header.ends_with(')') || header.ends_with(']'))) {
    return {header_key(header.substr(0, bracket)),
            fold(header.substr(bracket + 1, header.size() - bracket - 2))};
  }
  std::vector<std::string> words = header_words(header);
  if (words.empty() || !parse_time_unit(words.back())) return {joined_words(words), ""};
  std::string note = std::move(words.back());
  words.pop_back();
  if (!words.empty() && words.back() == "in") words.pop_back();
  return {joined_words(words), std::move(note)};
}

std::string_view unit_note(std::string_view header) {
  const std::size_t bracket = header.find_last_of("([");
  if (bracket == header.npos) return {};
  const std::vector<std::string> words = header_words(header.substr(bracket));
  const bool is_unit = !words.empty() && (parse_time_unit(words.front()) || words.front() == "mm");
  return is_unit ? header.substr(bracket) : std::string_view();
}

std::optional<TimeUnit> stated_unit(std::string_view header) {
  const std::string note = split_note(header).note;
  const std::string whole = fold(header);
  for (const std::string& word : header_words(note.empty() ? header : note)) {
    // Among other words, one letter is too little for a unit, and "Std" is short for standard.
    const bool is_set_off = !note.empty() || whole.find(" (" + word + ")") != whole.npos ||
                            (word != "m" && (" " + whole).find(" " + word + "/p") != whole.npos);
    const auto unit = parse_time_unit(word);
    if (unit && (is_set_off || (word.size() > 2 && word != "std"))) return unit;
  }
  return std::nullopt;
}

bool names_a_mass(std::string_view header) {
  return std::ranges::any_of(header_words(header), [](const std::string& word) {
    return is_one_of(word, {"mg", "g", "kg", "t", "ton", "tons", "tonnes", "lb", "lbs", "oz"});
  });
}

bool names_a_rate(std::string_view header) {
  const std::vector<std::string> words = header_words(header);
  const std::size_t slash = header.rfind('/');
  if (words.size() < 2 || !parse_time_unit(words.back())) return false;
  const std::string& before = words[words.size() - 2];
  return before == "per" ||
         (slash != header.npos && header_words(header.substr(slash)).size() == 1);
}

}  // namespace eligo::host
