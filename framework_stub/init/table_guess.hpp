#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/init/evidence.hpp"

namespace eligo::host {

/// Which column of a survey is which field. The survey must outlive it.
class TableGuess {
 public:
  /// Gives the columns to the fields, the strongest evidence first.
  TableGuess(const Survey& survey, const Vocabulary& vocabulary, const Names& machines = {});

  [[nodiscard]] const Survey& survey() const { return *survey_; }
  [[nodiscard]] const Vocabulary& vocabulary() const { return *vocabulary_; }
  [[nodiscard]] std::string_view table() const { return vocabulary_->table; }

  /// Null if the field has none.
  [[nodiscard]] const SurveyedColumn* column(std::string_view field) const;
  [[nodiscard]] bool has(std::string_view field) const { return columns_.contains(field); }
  [[nodiscard]] Names items(std::string_view field) const;

  /// In place of the field's column so far, if any.
  void place(std::string_view field, const SurveyedColumn& column, std::string doubt = {});

  /// Leaves the field without a column.
  void withdraw(std::string_view field, std::string doubt = {});

  /// For a column that has an effect without being a field.
  void keep(const SurveyedColumn& column);

  /// For a matrix, whose headers are names and no fields.
  void keep_all();

  [[nodiscard]] bool is_placed(const SurveyedColumn& column) const;
  [[nodiscard]] std::vector<const SurveyedColumn*> unplaced() const;

  /// What the planner must know of how the column is read, or of why it is not. Mostly empty.
  [[nodiscard]] std::string_view doubt(const SurveyedColumn& column) const;
  void set_doubt(const SurveyedColumn& column, std::string doubt);

  /// The sum of the evidence.
  [[nodiscard]] int score() const { return score_; }

 private:
  const Survey* survey_;
  const Vocabulary* vocabulary_;
  std::map<std::string_view, const SurveyedColumn*> columns_;
  std::map<const SurveyedColumn*, std::string> doubts_;
  std::set<const SurveyedColumn*> kept_;
  int score_ = 0;
};

}  // namespace eligo::host
