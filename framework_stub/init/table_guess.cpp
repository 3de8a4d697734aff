#include "framework_stub/init/table_guess.hpp"

#include <algorithm>
#include <functional>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {

TableGuess::TableGuess(const Survey& survey, const Vocabulary& vocabulary, const Names& machines)
    : survey_(&survey), vocabulary_(&vocabulary) {
  struct Candidate : Evidence {
    std::string_view field;
    const SurveyedColumn* column;
  };
  std::vector<Candidate> candidates;
  for (const Term& term : vocabulary.terms) {
    for (const SurveyedColumn& column : survey.columns) {
      const Evidence evidence = weigh(column, term, machines);
      if (evidence.score > 0) candidates.push_back({evidence, term.field, &column});
    }
  }
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
  for (const Candidate& one : candidates) {
    if (!one.objection.empty() || has(one.field) || is_placed(*one.column)) continue;
    place(one.field, *one.column,
          one.score > Evidence::by_cells
              ? ""
              : fmt::format("taken as `{}` for its cells alone", one.field));
    score_ += one.score;
  }
  // Many a column is a number or a product of some kind, and to leave those out loses no rule.
  for (const Candidate& one : candidates) {
    const bool is_rival = has(one.field) && is_one_of(one.field, {"id", "family", "quantity"});
    if (is_rival || one.score <= Evidence::by_cells || is_placed(*one.column) ||
        one.column->is_empty() || (one.field == "id" && one.score <= Evidence::by_cue))
      continue;
    doubts_.try_emplace(one.column, fmt::format("not read as `{}`: {}", one.field,
                                                one.objection.empty()
                                                    ? "that is " + quote(column(one.field)->header)
                                                    : std::string(one.objection)));
  }
}

const SurveyedColumn* TableGuess::column(std::string_view field) const {
  const auto found = columns_.find(field);
  return found == columns_.end() ? nullptr : found->second;
}

Names TableGuess::items(std::string_view field) const {
  return has(field) ? column(field)->items : Names();
}

void TableGuess::place(std::string_view field, const SurveyedColumn& column, std::string doubt) {
  columns_[field] = &column;
  set_doubt(column, std::move(doubt));
}

void TableGuess::withdraw(std::string_view field, std::string doubt) {
  if (const auto node = columns_.extract(field)) set_doubt(*node.mapped(), std::move(doubt));
}

void TableGuess::keep(const SurveyedColumn& column) {
  kept_.insert(&column);
  doubts_.erase(&column);
}

void TableGuess::keep_all() {
  columns_.clear();
  for (const SurveyedColumn& column : survey_->columns) keep(column);
}

bool TableGuess::is_placed(const SurveyedColumn& column) const {
  return kept_.contains(&column) ||
         std::ranges::any_of(columns_, [&](const auto& field) { return field.second == &column; });
}

std::vector<const SurveyedColumn*> TableGuess::unplaced() const {
  std::vector<const SurveyedColumn*> others;
  for (const SurveyedColumn& column : survey_->columns) {
    if (!is_placed(column)) others.push_back(&column);
  }
  return others;
}

std::string_view TableGuess::doubt(const SurveyedColumn& column) const {
  const auto found = doubts_.find(&column);
  return found == doubts_.end() ? std::string_view() : found->second;
}

void TableGuess::set_doubt(const SurveyedColumn& column, std::string doubt) {
  doubts_[&column] = std::move(doubt);
}

}  // namespace eligo::host
