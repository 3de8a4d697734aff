#pragma once

#include <string>
#include <string_view>

#include "framework_stub/init/survey.hpp"
#include "framework_stub/init/vocabulary.hpp"

namespace eligo::host {

/// What speaks for a column being a field.
struct Evidence {
  static constexpr int by_cells = 20;  ///< Up to here, the header says nothing.
  static constexpr int by_cue = 50;    ///< Up to here, it only has a telling word.
  static constexpr int by_name = 100;

  int score = 0;                 ///< Zero if nothing does.
  std::string_view objection{};  ///< Why it cannot be, in spite of the score.
};

/// `machines` are the ids that the cells may refer to.
Evidence weigh(const SurveyedColumn& column, const Term& term, const Names& machines);

/// "tonnage" of tonnage>=250, as header_key gives it. Empty if the item is no condition.
std::string subject_of_condition(std::string_view item);

}  // namespace eligo::host
