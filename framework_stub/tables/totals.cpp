#include "framework_stub/tables/totals.hpp"

#include "framework_stub/base/text.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

bool is_total_word(std::string_view key) {
  return is_one_of(
      key, {"total",        "totals",       "subtotal",       "grandtotal",    "sum",    "summe",
            "gesamt",       "gesamtsumme",  "gesamtergebnis", "zwischensumme", "totale", "totaal",
            "totalgeneral", "totalgénéral", "somme",          "suma",          "합계",   "총계",
            "소계",         "총합계",       "合計",           "合计",          "σ"});
}

}  // namespace

bool is_total_label(std::string_view text) {
  text = trim(text);
  // This is asked of every id, and nearly all of them have a digit.
  return text.size() <= 20 && std::none_of(text.rbegin(), text.rend(), is_digit) &&
         is_total_word(header_key(text));
}

bool mentions_total(std::string_view text) {
  return std::ranges::any_of(header_words(text), is_total_word);
}

}  // namespace eligo::host
