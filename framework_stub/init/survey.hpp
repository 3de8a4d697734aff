// A first look at a table of which nothing is known yet.
#pragma once

#include <filesystem>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/tables/table_source.hpp"

namespace eligo::host {

/// In lower case.
using Names = std::set<std::string>;

struct SurveyedColumn {
  std::string header;
  std::vector<std::string> cells{};  ///< Of the first rows, trimmed. A dash is empty.
  Names items{};                     ///< What those list.
  bool is_typed = false;  ///< The file stores numbers or times in it, and not their text.

  /// The first cell that is filled.
  [[nodiscard]] std::string_view sample() const;
  [[nodiscard]] bool is_empty() const { return sample().empty(); }
  [[nodiscard]] bool is_full() const;
  [[nodiscard]] bool is_unique() const;

  /// The share of the filled cells that pass, or 1 if there are none.
  [[nodiscard]] double share(const std::function<bool(std::string_view)>& passes) const;

  /// A few wrong cells are better refused by the reader than left out with their whole column.
  [[nodiscard]] bool mostly(const std::function<bool(std::string_view)>& passes) const {
    return share(passes) >= most;
  }

  /// The share of its items that are among the names, or end a range of them. Zero if it has none.
  [[nodiscard]] double share_among(const Names& names) const;

  /// Whether most of its items are among the names, and that is no accident of small numbers.
  [[nodiscard]] bool refers_to(const Names& names) const;

  static constexpr double most = 0.7;
};

struct Survey {
  std::filesystem::path file;
  std::string sheet;
  std::vector<SurveyedColumn> columns;

  /// The sheet's, or else the file's.
  [[nodiscard]] std::string name() const { return sheet.empty() ? file.stem().string() : sheet; }
  [[nodiscard]] Location where(std::string_view column = {}) const {
    return {file, 0, sheet, std::string(column)};
  }
};

/// One for each visible sheet of a workbook that is not empty, and one for any other file. Throws
/// BadInput.
std::vector<Survey> survey_file(const std::filesystem::path& file, const ReadSettings& settings,
                                Diagnostics& diagnostics);

bool is_number(std::string_view cell);
bool is_length(std::string_view cell);
bool is_time_of_day(std::string_view cell);

/// A date, with or without a time, in whichever order.
bool is_dated(std::string_view cell);

}  // namespace eligo::host
